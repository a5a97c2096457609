package io.polarpac.engine.channel;

/** The noise kernel without vectors, and the definition of what {@code VectorNoise} must give. */
final class ScalarNoise implements NoiseKernel {
    @Override
    public void draw(Threefry key, int stream, long frame, int[] words, int groups) {
        for (int block = 0; block < groups * ROW; block++) {
            key.draw(block, stream, frame, words, NoiseKernel.firstWord(block), ROW);
        }
    }

    @Override
    public void gaussianLlrs(
            int[] words, long[] sent, int groups, float mean, float deviation, float[] llrs, int offset) {
        for (int pair = 0; pair < groups * GROUP / 2; pair++) {
            int at = NoiseKernel.firstOfPair(pair);
            int second = words[at + ROW];
            int bits = (int) (sent[at >>> 6] >>> at);
            float radius = BoxMuller.radius(words[at], second) * deviation;
            llrs[offset + at] = BoxMuller.flipSign(radius * BoxMuller.cos(second) + mean, bits << 31);
            llrs[offset + at + ROW] = BoxMuller.flipSign(radius * BoxMuller.sin(second) + mean, bits << (31 - ROW));
        }
    }
}
