package io.polarpac.engine.decoder;

/** Frame errors of the fast lists on the same frames, and a lower bound on those of exact SCL. */
public record ListErrors(long exact, long scl, long fscl, long pfscl, long vpscl) {

    public static ListErrors of(PairedRun run, int listSize) {
        DecoderSettings scl = DecoderSettings.of(DecoderType.SCL).withListSize(listSize);
        return new ListErrors(
                run.leastExactErrors(scl),
                run.errors(scl),
                run.errors(DecoderSettings.of(DecoderType.FSCL).withListSize(listSize)),
                run.errors(DecoderSettings.of(DecoderType.PFSCL).withListSize(listSize)),
                run.errors(DecoderSettings.of(DecoderType.VPSCL).withListSize(listSize)));
    }

    /** Fast arithmetic may cost 8%, and each short cut 3% on top. */
    public boolean withinBounds() {
        return scl <= 1.08 * exact && Math.max(fscl, Math.max(pfscl, vpscl)) <= 1.03 * scl;
    }
}
