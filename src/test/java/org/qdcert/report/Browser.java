package org.qdcert.report;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** One tab of a headless Chromium, driven through the DevTools protocol on loopback. It can resolve no host. */
final class Browser implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 180;

    private final Process process;
    private final Path downloads;
    private final BlockingQueue<JsonObject> messages = new LinkedBlockingQueue<>();
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private WebSocket socket;
    private String session;
    private int lastId;

    /** The program that the variable CHROMIUM names, or one on the PATH. */
    static Optional<Path> find() {
        if (System.getenv("CHROMIUM") != null) {
            return Optional.of(Path.of(System.getenv("CHROMIUM")));
        }
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> List.of("chromium", "chromium-browser", "google-chrome").stream()
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    Browser(Path program, Path folder) throws Exception {
        Path profile = Files.createDirectory(folder.resolve("profile"));
        downloads = Files.createDirectory(folder.resolve("downloads"));
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--hide-scrollbars",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("TMPDIR", folder.toString());
        process = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("chromium.log").toFile())
                .start();
        try {
            connect(profile.resolve("DevToolsActivePort"));
        } catch (Exception | AssertionError failure) {
            process.destroy();
            throw failure;
        }
    }

    private void connect(Path portFile) throws Exception {
        waitUntil(
                "Chromium to start",
                () -> Files.exists(portFile) && Files.readAllLines(portFile).size() == 2);
        URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(address, new Listener())
                .get();
        call("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .getAsString();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .getAsString();
        for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
            call(domain + ".enable", Map.of());
        }
    }

    /** Opens a file, and forgets the errors and requests so far. */
    void open(Path file, int width) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        errors.clear();
        requests.clear();
        String url = file.toUri().toString();
        call("Page.navigate", Map.of("url", url));
        waitUntil(
                "the page to load",
                () -> run("document.readyState + location.href").getAsString().equals("complete" + url));
        requests.remove(url);
    }

    JsonElement run(String script) throws Exception {
        JsonObject reply =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "userGesture", true));
        if (reply.has("exceptionDetails")) {
            throw new AssertionError(script + " threw " + reply.get("exceptionDetails"));
        }
        return reply.getAsJsonObject("result").get("value");
    }

    void click(String selector) throws Exception {
        run("document.querySelector(" + new Gson().toJson(selector) + ").click()");
    }

    /** Clicks, and returns the text of the file that this saves. */
    String download(String selector, String name) throws Exception {
        Path file = downloads.resolve(name);
        click(selector);
        waitUntil("the download of " + name, () -> Files.exists(file) && Files.size(file) > 0);
        return Files.readString(file);
    }

    /** Everything on the console, and every uncaught exception. */
    List<String> errors() {
        return errors;
    }

    /** The address of each request since the page was opened, other than for the page itself. */
    List<String> requests() {
        return requests;
    }

    void screenshot(Path file) throws Exception {
        Map<String, Object> clip = Map.of(
                "x",
                0,
                "y",
                0,
                "scale",
                1,
                "width",
                run("innerWidth"),
                "height",
                run("Math.min(6000, document.documentElement.scrollHeight)"));
        JsonObject reply = call("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip));
        Files.write(file, Base64.getDecoder().decode(reply.get("data").getAsString()));
    }

    JsonObject call(String method, Map<String, ?> parameters) throws Exception {
        int id = ++lastId;
        JsonObject message = new Gson()
                .toJsonTree(Map.of("id", id, "method", method, "params", parameters))
                .getAsJsonObject();
        if (session != null) {
            message.addProperty("sessionId", session);
        }
        socket.sendText(message.toString(), true).get();
        JsonObject reply =
                next(candidate -> candidate.has("id") && candidate.get("id").getAsInt() == id);
        if (reply.has("error")) {
            throw new AssertionError(method + " failed: " + reply);
        }
        return reply.getAsJsonObject("result");
    }

    private JsonObject next(Predicate<JsonObject> wanted) throws InterruptedException {
        while (true) {
            JsonObject message = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (message == null) {
                throw new AssertionError("Chromium does not answer");
            }
            if (wanted.test(message)) {
                return message;
            }
            JsonObject event = message.getAsJsonObject("params");
            switch (message.get("method").getAsString()) {
                case "Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown" ->
                    errors.add(event.toString());
                case "Network.requestWillBeSent" ->
                    requests.add(event.getAsJsonObject("request").get("url").getAsString());
                default -> {}
            }
        }
    }

    private void waitUntil(String what, Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            if (!process.isAlive() || tries > 20 * PATIENCE_SECONDS) {
                throw new AssertionError("waited in vain for " + what);
            }
            Thread.sleep(50);
        }
    }

    @Override
    public void close() throws InterruptedException {
        // Its helpers write to the profile, which the test is about to delete.
        List<ProcessHandle> helpers = process.descendants().toList();
        process.destroy();
        if (!process.waitFor(30, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
        helpers.forEach(ProcessHandle::destroyForcibly);
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                messages.add(JsonParser.parseString(text.toString()).getAsJsonObject());
                text.setLength(0);
            }
            from.request(1);
            return null;
        }
    }
}
