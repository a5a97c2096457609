package io.polarpac.service.analysis;

import io.polarpac.engine.analysis.AnalysisMethod;
import io.polarpac.engine.channel.Channel;
import io.polarpac.engine.code.BlockCode;
import io.polarpac.engine.montecarlo.MetricSampler;
import io.polarpac.service.limits.Limits;
import io.polarpac.service.limits.OverloadedException;
import io.polarpac.service.limits.Ticket;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

/**
 * Runs an analysis on the request's thread. Sampling and Tal-Vardy can hold a core for a second or more, so only a few
 * of those run at once, and they cannot crowd out decoding.
 */
@Service
public final class AnalysisService {
    /** The engine's tables and the answer's records: one bit channel and up to two tree nodes for each bit. */
    private static final int BYTES_PER_BIT = 768;

    private final Semaphore costlyAnalyses;
    private final Duration wait;

    @Autowired
    AnalysisService(Limits limits) {
        this(new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors() / 2), true), limits.admissionWait());
    }

    AnalysisService(Semaphore costlyAnalyses, Duration wait) {
        this.costlyAnalyses = costlyAnalyses;
        this.wait = wait;
    }

    /** Throws {@link OverloadedException} if the memory or, for a costly analysis, a core is not free. */
    public Analysis analyse(
            BlockCode code, Channel channel, AnalysisMethod method, @Nullable SampleSpec sample, Ticket ticket) {
        method.requireSupports(channel);
        ticket.reserve((long) BYTES_PER_BIT * code.motherCode().n());
        if (sample == null) {
            Supplier<Analysis> prediction = () -> new Analysis(code.bitChannels(channel, method), null, null);
            return method == AnalysisMethod.TAL_VARDY ? inTurn(prediction) : prediction.get();
        }
        int frames = sample.resolveFrames(code);
        long seed = sample.resolveSeed();
        return inTurn(() -> new Analysis(
                code.bitChannels(channel, method),
                new SampleSpec(frames, seed),
                MetricSampler.sample(code, channel, frames, seed)));
    }

    private Analysis inTurn(Supplier<Analysis> costly) {
        if (!awaitTurn()) {
            throw new OverloadedException(
                    OverloadedException.Resource.REQUESTS,
                    "The service is at its limit of sampled and Tal-Vardy analyses at once. Send this one again shortly.");
        }
        try {
            return costly.get();
        } finally {
            costlyAnalyses.release();
        }
    }

    private boolean awaitTurn() {
        try {
            return costlyAnalyses.tryAcquire(wait.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
