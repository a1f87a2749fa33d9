CREATE TYPE "AppealOutcome" AS ENUM ('accepted', 'declined');

ALTER TABLE "Appeal" ADD COLUMN "ownerId" UUID,
ADD COLUMN "outcome" "AppealOutcome",
ADD COLUMN "locale" TEXT,
ADD COLUMN "mailedAt" TIMESTAMPTZ(3);

CREATE INDEX "Appeal_ownerId_idx" ON "Appeal"("ownerId");

ALTER TABLE "Appeal" ADD CONSTRAINT "Appeal_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- An answered appeal belongs to whoever replied, whom the audit log knows.
UPDATE "Appeal" p SET "ownerId" = (
  SELECT e."actorId"
  FROM "Variant" v
  JOIN "Question" q ON q.id = v."questionId"
  JOIN "Attempt" a ON a.id = v."attemptId"
  JOIN "AuditStudent" s ON s."userId" = a."userId"
  JOIN "AuditEntry" e ON e.id = s."entryId" AND e."assignmentId" = a."assignmentId"
  WHERE v.id = p."variantId"
    AND e.event @> jsonb_build_object('type', 'reply', 'position', q.position, 'comment', p.reply)
  ORDER BY abs(extract(epoch FROM e.at - p."repliedAt"))
  LIMIT 1
)
WHERE p.reply IS NOT NULL;

ALTER TABLE "Course" ADD COLUMN "assistantsExtend" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "RosterSeat" ADD COLUMN "bounced" TEXT;
