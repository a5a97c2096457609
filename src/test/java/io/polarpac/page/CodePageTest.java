package io.polarpac.page;

import static io.polarpac.page.Page.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.polarpac.api.ServiceTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class CodePageTest extends ServiceTest {
    @RegisterExtension
    final Page page = new Page();

    @BeforeEach
    void openCodeView() {
        page.open(this, "code");
        page.awaitText("#overview h2", "PAC(128,64)");
    }

    @Test
    void showsThePapersTree() {
        page.select("code.preset", "pac-64-32");
        page.type("channel.ebN0Db", "4");
        page.click("#run");
        page.awaitText("#overview", "22 of 126");
        assertThat(page.texts("#tree .node")).hasSize(23);
        assertThat(Double.parseDouble(page.texts("#tree .value").getFirst())).isCloseTo(0.7944, within(0.001));
        assertThat(page.attributes("#capacity .series", "data-points")).containsExactly("32", "32");
        assertThat(page.attributes("#varentropy .series", "data-points")).containsExactly("32", "32");

        page.find("#tree .scroller").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_RIGHT);
        page.awaitText("#tree .summary", "bits 32 to 63");
    }

    @Test
    void takesADroppedRateProfile(@TempDir Path folder) throws IOException {
        String indices = "7 6 5 3 4 2 1 0\n";
        page.drop(Files.writeString(folder.resolve("headless.pc"), "awgn\n*\n" + indices));
        page.awaitError("profileFile", "line 1; expected the code length");

        page.drop(Files.writeString(folder.resolve("N_8.pc"), "8\r\nawgn\r\n*\r\n" + indices));
        page.awaitText("#curl", "\"reliabilityOrder\":[7,6,5,3,4,2,1,0]");
        page.type("code.k", "4");
        page.click("#run");
        eventually(() -> assertThat(page.texts("#tree .kind")).containsExactly("REP", "SPC"));
    }
}
