ALTER TABLE "Appeal" ADD COLUMN "mailAt" TIMESTAMPTZ(3);

CREATE INDEX "Appeal_mailAt_idx" ON "Appeal"("mailAt");

-- The home page asks whether any mark waits for a regrade.
CREATE INDEX "Mark_oldKey_idx" ON "Mark"("oldKey");
