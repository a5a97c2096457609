package io.polarpac.engine.simd;

import java.util.function.IntSupplier;
import jdk.incubator.vector.VectorShape;

/** The widest vector, in bits, that this processor offers for every lane type. */
final class WidestVector implements IntSupplier {
    @Override
    public int getAsInt() {
        return Integer.highestOneBit(VectorShape.preferredShape().vectorBitSize());
    }
}
