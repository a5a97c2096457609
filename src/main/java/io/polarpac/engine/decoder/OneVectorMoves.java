package io.polarpac.engine.decoder;

import static io.polarpac.engine.decoder.FrameKernels.LLR_LIMIT;
import static io.polarpac.engine.decoder.PathRows.ABSENT;
import static io.polarpac.engine.decoder.PathRows.WORST_METRIC;
import static io.polarpac.engine.decoder.VectorLaneKernels.LANES;
import static io.polarpac.engine.decoder.VectorLaneKernels.LANE_NUMBERS;
import static io.polarpac.engine.decoder.VectorLaneKernels.SHORTS;
import static io.polarpac.engine.decoder.VectorLaneKernels.ZERO;
import static jdk.incubator.vector.ShortVector.broadcast;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.SADD;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import org.jspecify.annotations.Nullable;

/** Path moves for a list that fits one vector, on a processor that can compress and expand 16-bit lanes. */
final class OneVectorMoves extends PathMoves {
    private final @Nullable SmallListRanking ranking;

    OneVectorMoves(short[] cells, PathRows rows, int listSize) {
        super(cells, rows, listSize);
        ranking = listSize <= SmallListRanking.LARGEST_LIST ? new SmallListRanking(listSize) : null;
    }

    @Override
    boolean fork(int cost, int toggle, short limit, int paths, int result, int words) {
        ShortVector metric = fromArray(SHORTS, cells, rows.metric);
        ShortVector flipCost = fromArray(SHORTS, cells, result).selectFrom(fromArray(SHORTS, cells, cost));
        VectorMask<Short> alive = LANE_NUMBERS.lt((short) paths);
        VectorMask<Short> offers = flipCost.lt(limit).and(alive);
        ShortVector flipped = metric.lanewise(SADD, flipCost.lanewise(SADD, fromArray(SHORTS, cells, rows.parityCost)))
                .min(WORST_METRIC);
        ShortVector first = broadcast(SHORTS, ABSENT).blend(metric, alive);
        ShortVector second = broadcast(SHORTS, ABSENT).blend(flipped, offers);
        offered = offers.trueCount();
        // Bit l stands for the first child of lane l, and bit 32 + l for its second child.
        long kept = alive.toLong() | offers.toLong() << 32;
        if (paths + offered > listSize && ranking != null) {
            fromArray(SHORTS, ranking.packing, 0).selectFrom(first, second).intoArray(cells, rows.scratch);
            kept = ranking.best(cells, rows.scratch);
        } else if (paths + offered > listSize) {
            int low = second.reduceLanes(MIN);
            int high = zero(SHORTS).blend(metric, alive).reduceLanes(MAX);
            if (paths < listSize) {
                high = Math.max(high, zero(SHORTS).blend(flipped, offers).reduceLanes(MAX));
            } else if (low >= high) {
                return false;
            }
            // Bisect for a cut that leaves just L, or else for the value that the last ones tie at.
            while (true) {
                short cut = (short) ((low + high) >> 1);
                kept = first.compare(LE, cut).toLong() | second.compare(LE, cut).toLong() << 32;
                int excess = Long.bitCount(kept) - listSize;
                if (excess == 0) {
                    break;
                }
                if (low == high) {
                    long tied = first.eq(cut).toLong() | second.eq(cut).toLong() << 32;
                    kept ^= Long.expand(-1L << (Long.bitCount(tied) - excess), tied);
                    break;
                }
                int tooFew = excess >> 31;
                low += (cut + 1 - low) & tooFew;
                high += (cut - high) & ~tooFew;
            }
        }
        if (kept >>> 32 == 0) {
            return false;
        }
        VectorMask<Short> taken = VectorMask.fromLong(SHORTS, Long.expand(~(-1L << Long.bitCount(kept >>> 32)), ~kept));
        ShortVector parent = LANE_NUMBERS.blend(
                LANE_NUMBERS.compress(VectorMask.fromLong(SHORTS, kept >>> 32)).expand(taken), taken);
        metric.blend(parent.selectFrom(flipped), taken).intoArray(cells, rows.metric);
        ShortVector parityCost = parent.selectFrom(fromArray(SHORTS, cells, rows.parityCost));
        parityCost.blend(parityCost.neg(), taken).intoArray(cells, rows.parityCost);
        ShortVector origin = parent.selectFrom(fromArray(SHORTS, cells, result));
        origin.intoArray(cells, result);
        for (int i = 0; i < words * LANES; i += LANES) {
            parent.selectFrom(fromArray(SHORTS, cells, result + LANES + i))
                    .lanewise(XOR, origin.selectFrom(fromArray(SHORTS, cells, toggle + i)), taken)
                    .intoArray(cells, result + LANES + i);
        }
        return true;
    }

    @Override
    void gather(int origin, int from, int count, int out) {
        ShortVector lanes = fromArray(SHORTS, cells, origin);
        for (int i = 0; i < count * LANES; i += LANES) {
            lanes.selectFrom(fromArray(SHORTS, cells, from + i)).intoArray(cells, out + i);
        }
    }

    @Override
    void bit(int half, int left, boolean leftMoved) {
        int parent = rows.llrs(2 * half);
        int out = rows.llrs(half);
        ShortVector origin = fromArray(SHORTS, cells, left);
        for (int j = 0; j < half; j++) {
            ShortVector bits = fromArray(SHORTS, cells, left + (1 + (j >>> 4)) * LANES);
            ShortVector upper = origin.selectFrom(fromArray(SHORTS, cells, parent + j * LANES));
            ShortVector lower = origin.selectFrom(fromArray(SHORTS, cells, parent + (half + j) * LANES));
            lower.add(upper)
                    .blend(lower.sub(upper), bits.and((short) (1 << (j & 15))).compare(NE, ZERO))
                    .min((short) LLR_LIMIT)
                    .max((short) -LLR_LIMIT)
                    .intoArray(cells, out + j * LANES);
        }
    }

    @Override
    void join(int half, int left, int right, boolean rightMoved, int out) {
        ShortVector origin = fromArray(SHORTS, cells, right);
        origin.selectFrom(fromArray(SHORTS, cells, left)).intoArray(cells, out);
        int count = FastNode.words(half) * LANES;
        for (int i = LANES; i <= count; i += LANES) {
            ShortVector upper = fromArray(SHORTS, cells, right + i);
            ShortVector lower =
                    origin.selectFrom(fromArray(SHORTS, cells, left + i)).lanewise(XOR, upper);
            if (half < Short.SIZE) {
                lower.or(upper.lanewise(LSHL, half)).intoArray(cells, out + i);
            } else {
                lower.intoArray(cells, out + i);
                upper.intoArray(cells, out + count + i);
            }
        }
    }
}
