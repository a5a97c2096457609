package io.polarpac;

import io.polarpac.engine.simd.Simd;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.boot.actuate.info.Info;
import org.springframework.boot.actuate.info.InfoContributor;
import org.springframework.stereotype.Component;

/** Says which kernels are in use, at start-up and in {@code /actuator/info}. */
@Component
class KernelInfo implements InfoContributor {

    record Kernels(String path, int vectorBits, String description) {}

    private final Kernels kernels = new Kernels(Simd.bits() > 0 ? "vector" : "scalar", Simd.bits(), Simd.description());

    KernelInfo() {
        LoggerFactory.getLogger(KernelInfo.class)
                .atLevel(kernels.vectorBits() > 0 ? Level.INFO : Level.WARN)
                .log("Decoding kernels: {}", kernels.description());
    }

    @Override
    public void contribute(Info.Builder info) {
        info.withDetail("kernels", kernels);
    }
}
