package org.overhear.testbeds.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.overhear.testbeds.Outside;

/** Headless Chromium. */
final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  Browser() {
    ChromeOptions options = new ChromeOptions().setBinary(Outside.program("chromium").toFile());
    options.addArguments(
        "--headless",
        "--window-size=1240,1000",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Outside.program("chromedriver").toFile())
                .build(),
            options);
  }

  void open(Path page) {
    driver.get(page.toUri().toString());
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return evaluate(
        "[...document.querySelectorAll(arguments[0])].map((each) => each.textContent)", selector);
  }

  void choose(String select, String label) {
    find(select).findElements(By.tagName("option")).stream()
        .filter(option -> option.getText().startsWith(label))
        .findFirst()
        .orElseThrow()
        .click();
  }

  /** A script's value, in which {@code series} is what the chart with this id is drawing. */
  <T> T chart(String id, String expression) {
    return evaluate(
        "(({series, xAxis, yAxis}) => "
            + expression
            + ")(echarts.getInstanceByDom(byId(arguments[0])).getOption())",
        id);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  <T> T evaluate(String expression, Object... arguments) {
    return (T) driver.executeScript("return " + expression, arguments);
  }

  /** A request or an injected script would break the page's policy, which is logged as an error. */
  void assertQuiet() {
    assertThat(driver.manage().logs().get("browser").getAll())
        .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
  }

  @Override
  public void close() {
    driver.quit();
  }
}
