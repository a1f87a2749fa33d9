-- CreateTable
CREATE TABLE "Job" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "ownerId" UUID NOT NULL,
    "subject" TEXT NOT NULL,
    "key" TEXT,
    "input" TEXT,
    "runs" INTEGER NOT NULL DEFAULT 0,
    "done" INTEGER NOT NULL DEFAULT 0,
    "total" INTEGER NOT NULL DEFAULT 0,
    "result" JSONB,
    "refusal" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Job_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RegradeMark" (
    "jobId" UUID NOT NULL,
    "submissionId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "finding" TEXT NOT NULL,
    "was" DOUBLE PRECISION,
    "seen" TEXT,
    "mark" JSONB,
    "alreadyKept" BOOLEAN NOT NULL,
    "spared" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "RegradeMark_pkey" PRIMARY KEY ("jobId","submissionId")
);

-- CreateTable
CREATE TABLE "RegradeMove" (
    "jobId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "positions" INTEGER[],
    "before" DOUBLE PRECISION,
    "after" DOUBLE PRECISION,
    "change" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "RegradeMove_pkey" PRIMARY KEY ("jobId","userId")
);

-- CreateIndex
CREATE UNIQUE INDEX "Job_key_key" ON "Job"("key");

-- CreateIndex
CREATE INDEX "Job_ownerId_subject_idx" ON "Job"("ownerId", "subject");

-- CreateIndex
CREATE INDEX "Job_finishedAt_idx" ON "Job"("finishedAt");

-- CreateIndex
CREATE INDEX "RegradeMark_userId_jobId_idx" ON "RegradeMark"("userId", "jobId");

-- CreateIndex
CREATE INDEX "RegradeMove_userId_idx" ON "RegradeMove"("userId");

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeMark" ADD CONSTRAINT "RegradeMark_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "Job"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeMark" ADD CONSTRAINT "RegradeMark_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeMove" ADD CONSTRAINT "RegradeMove_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "Job"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RegradeMove" ADD CONSTRAINT "RegradeMove_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
