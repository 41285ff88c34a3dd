package io.beachmark.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Just enough of SMTP, on loopback, to answer each recipient as a test wishes. */
final class MailServer implements AutoCloseable {
    final Map<String, String> refusals = new ConcurrentHashMap<>();
    final List<String> received = new CopyOnWriteArrayList<>();

    private final ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());

    MailServer() throws IOException {
        Thread thread = new Thread(this::serve, "mail-server");
        thread.setDaemon(true);
        thread.start();
    }

    int port() {
        return server.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve() {
        while (!server.isClosed()) {
            try (Socket client = server.accept()) {
                talk(
                        new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)),
                        new PrintStream(client.getOutputStream(), true, UTF_8));
            } catch (IOException e) {
                // The client or the test has gone.
            }
        }
    }

    private void talk(BufferedReader in, PrintStream out) throws IOException {
        List<String> recipients = new ArrayList<>();
        out.print("220 test\r\n");
        for (String line = in.readLine();
                line != null && !line.equals("QUIT");
                line = in.readLine()) {
            String answer = "250 ok";
            if (line.startsWith("RCPT TO:")) {
                String address = line.replaceAll(".*<|>.*", "");
                answer = refusals.getOrDefault(address, answer);
                if (answer.startsWith("250")) {
                    recipients.add(address);
                }
            } else if (line.equals("DATA")) {
                out.print("354 go on\r\n");
                if (in.lines().anyMatch("."::equals)) {
                    received.addAll(recipients);
                }
                recipients.clear();
            }
            out.print(answer + "\r\n");
        }
        out.print("221 bye\r\n");
    }
}
