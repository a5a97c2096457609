package io.polarpac;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.stream.Stream;
import javax.management.NotificationEmitter;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Keeps the resident size small when Java was given no heap size. G1 then aims at a quarter of the machine, and doubles
 * the heap whenever pauses take 1% of the time, as they do while vector code is not yet compiled. No flag that can be
 * set at run time caps that, but a full collection takes the growth back before its pages are touched.
 */
@Component
class HeapTrimmer {
    private static final long SMALL_HEAP_BYTES = 192 << 20;
    /** A full collection leaves the heap at most 1/(1 − MaxHeapFreeRatio) = 3.3 times what is in use. */
    private static final int MOSTLY_EMPTY_FACTOR = 4;
    // A load that keeps growing the heap needs it: after a burst of trims, there is only one in each interval.
    private static final int BURST = 10;
    private static final long INTERVAL_NANOS = Duration.ofSeconds(10).toNanos();

    private double allowance = BURST;
    private long lastLook = System.nanoTime();

    @EventListener(ApplicationStartedEvent.class)
    void installUnlessHeapIsSized() {
        HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        if (vm == null
                || !Boolean.parseBoolean(vm.getVMOption("UseG1GC").getValue())
                || Stream.of("MaxHeapSize", "InitialHeapSize", "MaxRAMPercentage")
                        .anyMatch(flag -> isGiven(vm, flag))) {
            return;
        }
        trimIfMostlyEmpty();
        for (var collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            if (collector instanceof NotificationEmitter emitter) {
                emitter.addNotificationListener((_, _) -> trimIfMostlyEmpty(), null, null);
            }
        }
    }

    private static boolean isGiven(HotSpotDiagnosticMXBean vm, String flag) {
        VMOption.Origin origin = vm.getVMOption(flag).getOrigin();
        return origin != VMOption.Origin.DEFAULT && origin != VMOption.Origin.ERGONOMIC;
    }

    private synchronized void trimIfMostlyEmpty() {
        long now = System.nanoTime();
        allowance = Math.min(BURST, allowance + (double) (now - lastLook) / INTERVAL_NANOS);
        lastLook = now;
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        if (allowance >= 1 && heap.getCommitted() > Math.max(SMALL_HEAP_BYTES, MOSTLY_EMPTY_FACTOR * heap.getUsed())) {
            allowance--;
            System.gc();
        }
    }
}
