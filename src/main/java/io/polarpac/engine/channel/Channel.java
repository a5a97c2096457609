package io.polarpac.engine.channel;

import io.polarpac.engine.InvalidInputException;

/** A memoryless, symmetric, binary-input channel at one operating point. */
public sealed interface Channel {

    /** BPSK (0 is sent as +1) in white Gaussian noise. */
    record Awgn(double esN0Db) implements Channel {
        public Awgn {
            if (!Double.isFinite(esN0Db)) {
                throw new InvalidInputException("esN0Db", "esN0Db is " + esN0Db + "; it must be a finite number");
            }
        }

        /** The point with the given energy per payload bit, for a code of the given payload rate. */
        public static Awgn ofEbN0Db(double ebN0Db, double rate) {
            if (!Double.isFinite(ebN0Db)) {
                throw new InvalidInputException("ebN0Db", "ebN0Db is " + ebN0Db + "; it must be a finite number");
            }
            return new Awgn(ebN0Db + 10 * StrictMath.log10(rate));
        }

        public double ebN0Db(double rate) {
            return esN0Db - 10 * StrictMath.log10(rate);
        }

        /** σ² for symbols of unit energy. */
        public double noiseVariance() {
            return 0.5 * StrictMath.pow(10, -esN0Db / 10);
        }
    }

    /** Erases each bit with the given probability. */
    record Bec(double probability) implements Channel {
        public Bec {
            requireProbability(probability, 1, "bec");
        }
    }

    /** Flips each bit with the given probability. */
    record Bsc(double probability) implements Channel {
        public Bsc {
            requireProbability(probability, 0.5, "bsc");
        }
    }

    private static void requireProbability(double probability, double most, String channel) {
        if (!(probability >= 0 && probability <= most)) {
            throw new InvalidInputException(
                    "probability", "probability is " + probability + "; a " + channel + " takes 0 to " + most);
        }
    }
}
