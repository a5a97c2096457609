package io.polarpac.service.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class AdmissionTest {
    private static final long MIB = 1 << 20;

    private final SimpleMeterRegistry registry = new SimpleMeterRegistry();
    private final Admission admission = new Admission(4, 32 * MIB, Duration.ZERO, registry);

    @Test
    void aClosedTicketMakesRoomOnce() {
        Ticket first = admission.admit();
        for (int i = 0; i < 3; i++) {
            admission.admit();
        }
        assertThatThrownBy(admission::admit).isInstanceOf(OverloadedException.class);
        first.close();
        first.close();
        admission.admit();
        assertThatThrownBy(admission::admit).isInstanceOf(OverloadedException.class);
    }

    @Test
    void largeRequestsLeavePlacesAndMemoryForSmallOnes() {
        admission.admit().reserve(15 * MIB);
        Ticket large = admission.admit();
        large.reserve(15 * MIB);
        assertThatThrownBy(() -> large.reserve(1)).isInstanceOf(OverloadedException.class);
        assertThat(large.tryReserve(1)).isFalse();
        assertThatThrownBy(() -> admission.admit().reserve(3 * MIB)).hasMessageContaining("2 large requests");

        admission.admit().reserve(2 * MIB);
        assertThat(reserved()).isEqualTo(32 * MIB);
    }

    @Test
    void pastHalfOfTheMemoryOnlyALargeRequestUnderWayMayGrow() {
        Ticket underWay = admission.admit();
        underWay.reserve(17 * MIB);
        assertThatThrownBy(() -> admission.admit().reserve(3 * MIB)).hasMessageContaining("memory");
        assertThat(underWay.tryReserve(MIB)).isFalse();
        underWay.reserve(13 * MIB);
        assertThat(reserved()).isEqualTo(30 * MIB);
    }

    @Test
    void whatCanNeverFitIsTooLargeRatherThanToBeRetried() {
        assertThatThrownBy(() -> admission.admit().reserve(31 * MIB))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("30 MiB");
    }

    @Test
    void expectedMemoryIsCountedOnce() {
        try (Ticket ticket = admission.admit()) {
            ticket.expect(1000);
            ticket.reserve(600);
            assertThat(reserved()).isEqualTo(1000);
            ticket.reserve(600);
            assertThat(reserved()).isEqualTo(1200);
        }
        assertThat(reserved()).isZero();
    }

    @Test
    void ofTwoLargeRequestsThatNeedEachOthersMemoryOneWaitsAndWins() throws Exception {
        Admission patient = new Admission(4, 32 * MIB, Duration.ofMinutes(5), new SimpleMeterRegistry());
        Ticket holder = patient.admit();
        holder.reserve(12 * MIB);
        Ticket waiter = patient.admit();
        waiter.reserve(12 * MIB);
        FutureTask<String> second = new FutureTask<>(() -> waiter.reserve(12 * MIB), "admitted");
        Thread thread = Thread.ofPlatform().start(second);
        await().atMost(Duration.ofMinutes(1)).until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        assertThatThrownBy(() -> holder.reserve(12 * MIB)).isInstanceOf(OverloadedException.class);
        holder.close();
        assertThat(second.get()).isEqualTo("admitted");
    }

    private long reserved() {
        return (long) registry.get("polarpac.admission.memory").gauge().value();
    }
}
