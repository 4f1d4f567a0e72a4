package org.kd2r.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One run of the command line, in this process. */
public final class Run {
  public final int status;
  public final String out;
  public final String err;

  private Run(int status, String out, String err) {
    this.status = status;
    this.out = out;
    this.err = err;
  }

  /** Arguments may be paths or numbers too. */
  public static Run kd2r(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] texts = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new Console(out, err, false), texts);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  @Override
  public String toString() {
    return "exit " + status + "\n" + out + err;
  }
}
