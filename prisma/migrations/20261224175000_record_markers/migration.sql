-- AlterTable
ALTER TABLE "Mark" ADD COLUMN     "keptAgainst" TEXT,
ADD COLUMN     "marker" TEXT NOT NULL DEFAULT '1.1';

-- Every mark so far was given by the first marker. A new one must name its own.
ALTER TABLE "Mark" ALTER COLUMN "marker" DROP DEFAULT;
