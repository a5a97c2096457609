package io.polarpac.page;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.springframework.util.FileSystemUtils;

/** An installed Chromium, headless. Both programs are named to Selenium, so it downloads nothing. */
record Chromium(ChromeDriver driver, Path downloads) implements AutoCloseable {

    /** Skips the test where there is no browser, except in CI, where a skip would hide that nothing ran. */
    static Chromium start() {
        Optional<File> browser = find("CHROME_BIN", "chromium", "chromium-browser", "google-chrome");
        Optional<File> driver = find("CHROMEDRIVER_BIN", "chromedriver");
        if (browser.isEmpty() || driver.isEmpty()) {
            String reason =
                    "The page tests need chromium and chromedriver: on PATH, or in CHROME_BIN and CHROMEDRIVER_BIN";
            return System.getenv("CI") == null ? abort(reason) : fail(reason);
        }
        try {
            Path downloads = Files.createTempDirectory("polarpac-downloads");
            var service = new ChromeDriverService.Builder()
                    .usingDriverExecutable(driver.get())
                    .build();
            return new Chromium(new ChromeDriver(service, options(browser.get(), downloads)), downloads);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ChromeOptions options(File browser, Path downloads) {
        var options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless=new",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-quic",
                        "--disable-dev-shm-usage",
                        "--disable-gpu",
                        "--no-first-run");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        downloads.toString(),
                        "profile.default_content_setting_values.automatic_downloads",
                        1));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
        return options;
    }

    private static Optional<File> find(String variable, String... names) {
        String given = System.getenv(variable);
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        Stream<File> candidates = given != null
                ? Stream.of(new File(given))
                : Arrays.stream(names)
                        .flatMap(name -> Arrays.stream(path.split(File.pathSeparator, -1))
                                .map(folder -> new File(folder, name)));
        return candidates.filter(file -> file.isFile() && file.canExecute()).findFirst();
    }

    @Override
    public void close() {
        driver.quit();
        FileSystemUtils.deleteRecursively(downloads.toFile());
    }
}
