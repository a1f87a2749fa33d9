ALTER TABLE "LtiContext"
  ADD COLUMN "syncAt" TIMESTAMPTZ(3),
  ADD COLUMN "syncFailing" BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN "zeroForMissing" BOOLEAN NOT NULL DEFAULT false;

ALTER TABLE "LtiScore" ADD COLUMN "subject" TEXT;

-- A grade was only ever sent to the subject of its student's identity. One whose member is gone keeps a name that is nobody's.
UPDATE "LtiScore" s SET "subject" = coalesce((
  SELECT min(m.subject) FROM "LtiLink" l
  JOIN "LtiContext" c ON c.id = l."contextId"
  JOIN "LtiPlatform" p ON p.id = c."platformId"
  JOIN "Identity" i ON i.issuer = p.issuer AND i."userId" = s."userId"
  JOIN "LtiMember" m ON m."contextId" = c.id AND m.subject = i.subject
  WHERE l.id = s."linkId"), 'unknown ' || s."userId");

ALTER TABLE "LtiScore" DROP CONSTRAINT "LtiScore_pkey";
ALTER TABLE "LtiScore"
  ALTER COLUMN "subject" SET NOT NULL,
  ALTER COLUMN "userId" DROP NOT NULL,
  ADD CONSTRAINT "LtiScore_pkey" PRIMARY KEY ("linkId", "subject");
