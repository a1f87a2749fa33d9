-- AlterTable
ALTER TABLE "Quiz" ADD COLUMN     "projectedAt" TIMESTAMPTZ(3);
