-- AlterTable
ALTER TABLE "Assignment" ADD COLUMN "followsUp" TEXT,
ADD COLUMN "forEveryone" BOOLEAN NOT NULL DEFAULT true;

-- CreateTable
CREATE TABLE "Addressee" (
    "assignmentId" UUID NOT NULL,
    "userId" UUID NOT NULL,

    CONSTRAINT "Addressee_pkey" PRIMARY KEY ("assignmentId","userId")
);

-- CreateIndex
CREATE INDEX "Addressee_userId_idx" ON "Addressee"("userId");

-- AddForeignKey
ALTER TABLE "Addressee" ADD CONSTRAINT "Addressee_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Addressee" ADD CONSTRAINT "Addressee_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
