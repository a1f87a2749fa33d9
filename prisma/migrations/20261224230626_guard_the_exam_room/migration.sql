-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN     "needsStartCode" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "networks" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "StartCode" (
    "assignmentId" UUID NOT NULL,
    "code" TEXT NOT NULL,

    CONSTRAINT "StartCode_pkey" PRIMARY KEY ("assignmentId")
);

-- CreateTable
CREATE TABLE "Admission" (
    "assignmentId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "deviceId" UUID,
    "movedAt" TIMESTAMPTZ(3),
    "anyNetwork" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Admission_pkey" PRIMARY KEY ("assignmentId","userId")
);

-- CreateTable
CREATE TABLE "ExamDevice" (
    "assignmentId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "id" UUID NOT NULL,
    "agent" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "outside" BOOLEAN NOT NULL,
    "firstSeenAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ExamDevice_pkey" PRIMARY KEY ("assignmentId","userId","id")
);

-- CreateTable
CREATE TABLE "Correction" (
    "id" UUID NOT NULL,
    "assignmentId" UUID NOT NULL,
    "questionId" UUID,
    "text" TEXT NOT NULL,
    "sentAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Correction_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Admission_userId_idx" ON "Admission"("userId");

-- CreateIndex
CREATE INDEX "ExamDevice_userId_idx" ON "ExamDevice"("userId");

-- CreateIndex
CREATE INDEX "Correction_assignmentId_idx" ON "Correction"("assignmentId");

-- CreateIndex
CREATE INDEX "Correction_questionId_idx" ON "Correction"("questionId");

-- AddForeignKey
ALTER TABLE "StartCode" ADD CONSTRAINT "StartCode_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Admission" ADD CONSTRAINT "Admission_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Admission" ADD CONSTRAINT "Admission_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ExamDevice" ADD CONSTRAINT "ExamDevice_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ExamDevice" ADD CONSTRAINT "ExamDevice_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Correction" ADD CONSTRAINT "Correction_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Correction" ADD CONSTRAINT "Correction_questionId_fkey" FOREIGN KEY ("questionId") REFERENCES "Question"("id") ON DELETE CASCADE ON UPDATE CASCADE;
