package org.kd2r.protege;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.kd2r.protege.options.KeyKinds;
import org.kd2r.protege.session.Run;
import org.kd2r.protege.session.Runner;
import org.kd2r.protege.session.Session;
import org.kd2r.protege.ui.Form;
import org.kd2r.protege.ui.Paragraph;
import org.kd2r.protege.ui.Tone;
import org.kd2r.review.Wording;

/** Says what the view shows, which facts it comes from, and what to beware of. */
final class StatusLines extends JPanel {
  private final Session session;
  private final Paragraph status = new Paragraph("Status line");
  private final Paragraph warning = new Paragraph("Warning");
  private final Paragraph news = new Paragraph("News");
  private final Timer expiry = new Timer(12_000, event -> news.setText(""));
  private List<String> changedOptions = List.of();

  StatusLines(Session session) {
    super(new BorderLayout());
    this.session = session;
    status.limitTo(2);
    warning.limitTo(3);
    news.limitTo(2);

    expiry.setRepeats(false);
    add(new Form().line(status).line(warning));
  }

  /** A line for the foot of the view, where it moves no button when it comes and goes. */
  JComponent news() {
    return news;
  }

  /** Reports for a while something that was just done. */
  void announce(String sentence) {
    news.setText(sentence);
    expiry.restart();
  }

  /**
   * Notes the options of the run that is starting, since they may change before its result does.
   */
  void reset() {
    changedOptions = session.options().changes();
    news.setText("");
  }

  void close() {
    expiry.stop();
  }

  void refresh() {
    Runner runner = session.runner();
    if (runner.isRunning()) {

      status.display(runner.step());
    } else {
      status.display(session.run().map(this::summary).orElse(""));
    }
    warning.setForeground((runner.failure().isEmpty() ? Tone.OPEN : Tone.BAD).color());
    warning.display(session.run().map(this::warnings).orElse(runner.failure()));
  }

  private String summary(Run run) {
    return String.format(
        "Searched %s for %s in %s.%s",
        Wording.count(run.result().classes().size(), "class", "classes"),
        KeyKinds.shortName(run.semantics()),
        run.origin(),
        changedOptions.isEmpty() ? "" : " " + String.join("; ", changedOptions) + ".");
  }

  private String warnings(Run run) {
    List<String> warnings = new ArrayList<>();
    if (session.isOutOfDate()) {
      warnings.add("Out of date: the ontology was edited. Discover keys again.");
    }
    if (run.result().isCancelled()) {
      warnings.add("Cancelled: only the finished classes are shown.");
    }
    if (!session.decisions().problem().isEmpty()) {
      warnings.add(session.decisions().problem());
    }
    long incomplete = run.result().classes().stream().filter(found -> !found.isComplete()).count();
    long remarked =
        run.result().classes().stream().filter(found -> !found.notices().isEmpty()).count();
    if (incomplete > 0) {
      warnings.add("Incomplete for " + Wording.count(incomplete, "class", "classes") + ".");
    }
    run.notices().stream().findFirst().ifPresent(warnings::add);
    if (remarked > 0 || run.notices().size() > 1) {
      warnings.add("See the remarks under Details.");
    }
    return String.join(" ", warnings);
  }
}
