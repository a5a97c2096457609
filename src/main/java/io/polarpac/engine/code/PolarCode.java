package io.polarpac.engine.code;

import io.polarpac.engine.Internal;
import io.polarpac.engine.InvalidInputException;
import io.polarpac.engine.analysis.AnalysisMethod;
import io.polarpac.engine.analysis.BitChannels;
import io.polarpac.engine.analysis.CutoffRate;
import io.polarpac.engine.analysis.Reliability;
import io.polarpac.engine.channel.Channel;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A polar code or, with a convolution, a PAC code (Arıkan 2009 and 2019), with or without a CRC. */
public final class PolarCode implements BlockCode {
    public static final int MAX_LENGTH = 32768;

    private final int n;
    private final MessageLayout layout;
    private final Precoder precoder;
    private final boolean systematic;
    private final boolean bitReversed;
    private final double designEbN0Db;
    private final long[] informationMask;
    private final int hash;

    PolarCode(
            int n,
            MessageLayout layout,
            Precoder precoder,
            boolean systematic,
            boolean bitReversed,
            double designEbN0Db) {
        this.n = n;
        this.layout = layout;
        this.precoder = precoder;
        this.systematic = systematic;
        this.bitReversed = bitReversed;
        this.designEbN0Db = designEbN0Db;
        informationMask = new long[Bits.words(n)];
        for (int position : layout.informationSet()) {
            Bits.set(informationMask, position, 1);
        }
        hash = Objects.hash(n, layout, precoder, systematic, bitReversed, designEbN0Db);
    }

    /** Starts a code of length n, a power of two from 2 to 32768. */
    public static Builder builder(int n) {
        return new Builder(n);
    }

    public int n() {
        return n;
    }

    /** K: the payload and CRC bits. */
    public int informationBits() {
        return layout.informationBits();
    }

    public boolean isInformation(int i) {
        return Bits.get(informationMask, i) == 1;
    }

    /** The K information positions in rising order. */
    public int[] informationSet() {
        return layout.informationSet();
    }

    /** {@link Convolution#NONE} for a plain polar code. */
    @Internal
    public Precoder precoder() {
        return precoder;
    }

    /** The convolution's taps; [1] if there is none. */
    public int[] taps() {
        return (precoder instanceof Convolution convolution ? convolution : Convolution.NONE).taps();
    }

    public Optional<Crc> crc() {
        return Optional.ofNullable(layout.crc());
    }

    /** Whether the message stands in the information positions of the natural-order codeword, and not of v. */
    public boolean systematic() {
        return systematic;
    }

    /** Whether the codeword is sent in bit-reversed order. */
    public boolean bitReversed() {
        return bitReversed;
    }

    @Internal
    public MessageReader newReader() {
        return new PolarCodec(this, layout, informationMask);
    }

    @Override
    public Encoder newEncoder() {
        return new PolarCodec(this, layout, informationMask);
    }

    @Override
    public int payloadBits() {
        return layout.payloadBits();
    }

    @Override
    public int transmittedBits() {
        return n;
    }

    @Override
    public double designEbN0Db() {
        return designEbN0Db;
    }

    @Override
    public PolarCode motherCode() {
        return this;
    }

    @Override
    public BitChannels bitChannels(Channel channel, AnalysisMethod method) {
        return BitChannels.of(channel, method, n);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof PolarCode that
                        && n == that.n
                        && systematic == that.systematic
                        && bitReversed == that.bitReversed
                        && Double.compare(designEbN0Db, that.designEbN0Db) == 0
                        && precoder.equals(that.precoder)
                        && layout.equals(that.layout));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        boolean pac = precoder instanceof Convolution && precoder.reach() > 0;
        return (pac ? "PAC(" : "polar(") + n + "," + payloadBits() + ")"
                + crc().map(crc -> " with " + crc).orElse("");
    }

    /**
     * Describes a code. Give exactly one of {@link #profile}, {@link #informationSet}, {@link #frozenSet}, {@link
     * #informationMask}, {@link #informationMaskHex} and {@link #reliabilityOrder}. Whatever is wrong throws an {@link
     * InvalidInputException} that names the field.
     */
    public static final class Builder {
        private static final double DESIGN_LIMIT_DB = 100;

        private final int n;
        private @Nullable Integer payloadBits;
        private @Nullable String selectionField;
        private @Nullable RateProfile profile;
        private int @Nullable [] order;
        private int @Nullable [] informationSet;
        private Precoder precoder = Convolution.NONE;
        private @Nullable Crc crc;
        private long crcMask;
        private int @Nullable [] interleaver;
        private boolean systematic;
        private boolean bitReversed;
        private @Nullable Double designEbN0Db;
        private @Nullable Double designErasureProbability;

        private Builder(int n) {
            if (n < 2 || n > MAX_LENGTH || Integer.bitCount(n) != 1) {
                throw new InvalidInputException(
                        "n", "n is " + n + "; it must be a power of two from 2 to " + MAX_LENGTH);
            }
            this.n = n;
        }

        /** The payload bits k; CRC bits come on top. Beside a set or a mask it is optional, and checked. */
        public Builder payloadBits(int k) {
            payloadBits = k;
            return this;
        }

        public Builder profile(RateProfile profile) {
            select("profile");
            this.profile = profile;
            return this;
        }

        /** The 0-based information positions, in any order. */
        public Builder informationSet(int... positions) {
            select("informationSet");
            informationSet = Positions.ofInformationSet(n, positions);
            return this;
        }

        public Builder frozenSet(int... positions) {
            select("frozenSet");
            informationSet = Positions.ofFrozenSet(n, positions);
            return this;
        }

        /** A string of n bits, index 0 first, with 1 at the information positions. */
        public Builder informationMask(String bits) {
            select("informationMask");
            informationSet = Positions.ofMask(n, bits);
            return this;
        }

        /** The same mask in hexadecimal: index 0 is the top bit of the first digit. */
        public Builder informationMaskHex(String hex) {
            select("informationMaskHex");
            informationSet = Positions.ofHexMask(n, hex);
            return this;
        }

        /** All n positions, most reliable first. */
        public Builder reliabilityOrder(int... positions) {
            select("reliabilityOrder");
            order = Positions.checkedOrder(n, positions);
            return this;
        }

        public Builder convolution(Convolution convolution) {
            return precoder(convolution);
        }

        @Internal
        public Builder precoder(Precoder precoder) {
            this.precoder = precoder;
            return this;
        }

        public Builder crc(Crc crc) {
            return crc(crc, 0);
        }

        /** A CRC whose parity bit j is XORed with bit j of {@code mask}, as in 5G's downlink control channel. */
        @Internal
        public Builder crc(Crc crc, long mask) {
            this.crc = crc;
            crcMask = mask & (-1L >>> -crc.bits());
            return this;
        }

        /** Puts bit {@code pattern[j]} of the payload and CRC, in place of bit j, at the j-th information position. */
        @Internal
        public Builder interleaver(int... pattern) {
            interleaver = pattern.clone();
            return this;
        }

        public Builder systematic(boolean systematic) {
            this.systematic = systematic;
            return this;
        }

        public Builder bitReversed(boolean bitReversed) {
            this.bitReversed = bitReversed;
            return this;
        }

        /** The point that a profile is built for, and the default design point of the code's decoders. */
        public Builder designEbN0Db(double ebN0Db) {
            if (!(Math.abs(ebN0Db) <= DESIGN_LIMIT_DB)) {
                throw new InvalidInputException(
                        "designEbN0Db", "designEbN0Db is " + ebN0Db + "; it must be from -100 to 100 dB");
            }
            designEbN0Db = ebN0Db;
            return this;
        }

        /** The erasure probability that the {@code bec} profile is built for, in place of e^(−Es/N0). */
        public Builder designErasureProbability(double probability) {
            if (!(probability > 0 && probability < 1)) {
                throw new InvalidInputException(
                        "designErasureProbability",
                        "designErasureProbability is " + probability + "; it must be above 0 and below 1");
            }
            designErasureProbability = probability;
            return this;
        }

        public PolarCode build() {
            if (selectionField == null) {
                throw new InvalidInputException(
                        "profile",
                        "The code has no information positions; give profile (rm, ga, bec or 5g), informationSet,"
                                + " frozenSet, informationMask, informationMaskHex or reliabilityOrder");
            }
            refuseUnsupportedMixes();
            int crcBits = crc == null ? 0 : crc.bits();
            int k = informationSet == null
                    ? statedPayloadBits(crcBits)
                    : impliedPayloadBits(selectionField, informationSet.length, crcBits);
            double design = designEbN0Db == null ? CutoffRate.ebN0Db(k, n) : designEbN0Db;
            int[] positions = informationSet != null
                    ? informationSet
                    : Arrays.stream(ranking(k, design), 0, k + crcBits).sorted().toArray();
            if (interleaver != null) {
                positions = Positions.interleaved(positions, interleaver);
            }
            return new PolarCode(
                    n, new MessageLayout(positions, crc, crcMask), precoder, systematic, bitReversed, design);
        }

        private void select(String field) {
            if (selectionField != null && !selectionField.equals(field)) {
                throw new InvalidInputException(
                        field, selectionField + " and " + field + " both choose the information positions; give one");
            }
            selectionField = field;
        }

        private void refuseUnsupportedMixes() {
            if (systematic && precoder.reach() > 0) {
                throw new InvalidInputException(
                        "systematic",
                        "systematic is true, which is not supported with a convolution (" + precoder
                                + "); leave out one of them");
            }
            if (designErasureProbability != null && profile != RateProfile.BEC) {
                throw new InvalidInputException(
                        "designErasureProbability", "designErasureProbability applies to profile bec only");
            }
        }

        private int statedPayloadBits(int crcBits) {
            if (payloadBits == null) {
                throw new InvalidInputException("k", "k is missing; " + selectionField + " needs the payload's length");
            }
            if (crcBits >= n) {
                throw new InvalidInputException(
                        "crc", "crc " + crc + " has " + crcBits + " bits, which leaves no payload in n = " + n);
            }
            if (payloadBits < 1 || payloadBits > n - crcBits) {
                throw new InvalidInputException(
                        "k",
                        "k is " + payloadBits + "; with n = " + n
                                + (crcBits == 0 ? "" : " and " + crcBits + " CRC bits") + " it must be from 1 to "
                                + (n - crcBits));
            }
            return payloadBits;
        }

        private int impliedPayloadBits(String field, int informationBits, int crcBits) {
            String count = field + " gives " + informationBits + " information positions";
            if (informationBits <= crcBits) {
                throw new InvalidInputException(
                        field,
                        count + "; at least " + (crcBits + 1) + " must carry information"
                                + (crcBits == 0 ? "" : ", since the crc takes " + crcBits));
            }
            int k = informationBits - crcBits;
            if (payloadBits != null && payloadBits != k) {
                throw new InvalidInputException(
                        "k",
                        "k is " + payloadBits + ", but " + count
                                + (crcBits == 0 ? "" : " of which the crc takes " + crcBits) + "; k must be " + k
                                + " or left out");
            }
            return k;
        }

        private int[] ranking(int k, double design) {
            if (order != null) {
                return order;
            }
            if (designErasureProbability != null) {
                return Reliability.byErasure(n, new Channel.Bec(designErasureProbability));
            }
            return Objects.requireNonNull(profile).order(n, Channel.Awgn.ofEbN0Db(design, (double) k / n));
        }
    }
}
