package org.kd2r.protege.experts;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.kd2r.facts.DeclaredKey;
import org.kd2r.protege.assertion.Assertion;
import org.kd2r.protege.evidence.EvidencePanel;
import org.kd2r.protege.evidence.KeyColumns;
import org.kd2r.protege.evidence.Page;
import org.kd2r.protege.host.Entities;
import org.kd2r.protege.session.ExpertReview;
import org.kd2r.protege.session.Session;
import org.kd2r.protege.ui.Choice;
import org.kd2r.protege.ui.Column;
import org.kd2r.protege.ui.Dialogs;
import org.kd2r.protege.ui.Form;
import org.kd2r.protege.ui.Paragraph;
import org.kd2r.protege.ui.RowTable;
import org.kd2r.protege.ui.Tone;
import org.kd2r.protege.ui.Widgets;
import org.kd2r.protege.ui.Worker;
import org.kd2r.review.ClassKey;
import org.kd2r.review.Wording;
import org.kd2r.review.expert.ExpertKey;
import org.kd2r.review.expert.ExpertKeys;
import org.kd2r.review.expert.Verdict;

/** The declared keys with their verdicts. They are judged whenever this page is showing. */
public final class ExpertKeysPage implements Page {
  private final Session session;
  private final EvidencePanel evidence;
  private final Assertion assertion;
  private final Worker worker;
  private final Paragraph summary = new Paragraph("Summary");
  private final RowTable<ExpertKey> table;
  private final JButton repair;
  private final JButton remove;
  private final JComponent component;
  private ExpertReview.@Nullable Verdicts verdicts;

  public ExpertKeysPage(Session session, EvidencePanel evidence, Assertion assertion) {
    this.session = session;
    this.evidence = evidence;
    this.assertion = assertion;
    table = new RowTable<>("Expert keys", columns(session.entities()));
    worker = Worker.reportingTo(table, "Repair");
    repair =
        Widgets.button(
            "Re&pair…", "Offers the smallest keys that could replace this one", this::findRepairs);
    remove =
        Widgets.button(
            "Re&move…",
            "Removes the key's axiom from the class that declares it",
            () -> table.selected().ifPresent(key -> assertion.remove(declared(key))));
    component =
        Widgets.stack(summary, table, Widgets.bar(new JPanel(), Widgets.row(repair, remove)));
    table.onSelection(this::selected);
    session
        .selection()
        .onChoice(chosen -> table.selectFirst(key -> chosen.equals(Optional.of(classOf(key)))));
  }

  private static List<Column<ExpertKey>> columns(Entities entities) {
    return List.of(
        KeyColumns.ofClass(entities, ExpertKeysPage::classOf),
        KeyColumns.properties(entities, key -> key.key().properties()),
        Column.text("Verdict", 110, ExpertKeysPage::verdict)
            .tone(ExpertKeysPage::tone)
            .tooltip(key -> key.sentence(entities.wording())),
        Column.count("Individuals", 80, key -> key.evidence().individuals()),
        Column.<ExpertKey>count("Support", 70, key -> key.evidence().support())
            .help("The individuals that have a value for every property"),
        Column.<ExpertKey>count("Exceptions", 80, key -> key.evidence().exceptions())
            .help("The individuals that a reasoner merges with another because of this key"),
        KeyColumns.inheritedFrom(entities, ExpertKey::inheritedFrom),
        Column.text(
            "Axiom",
            120,
            key ->
                key.declared().form() == DeclaredKey.Form.INVERSE_FUNCTIONAL
                    ? "inverse functional"
                    : "owl:hasKey"));
  }

  @Override
  public JComponent component() {
    return component;
  }

  @Override
  public String title() {
    long faulty =
        verdicts == null
            ? 0
            : verdicts.keys().declared().stream().filter(key -> tone(key) == Tone.BAD).count();
    return "Expert keys" + (faulty == 0 ? "" : " (" + faulty + " wrong)");
  }

  @Override
  public void refresh() {
    if (component.isShowing() && !session.runner().isRunning()) {
      session.judgeExpertKeys();
    }
    ExpertReview.Verdicts latest = session.experts().verdicts().orElse(null);
    String failure = session.experts().failure();
    summary.display(latest == null ? failure : latest.summary());
    table.setEmptyText(latest == null && failure.isEmpty() ? "Judging the declared keys…" : "");
    if (!Objects.equals(latest, verdicts)) {
      worker.abandon();
      Optional<ClassKey> before = table.selected().map(ExpertKey::key);
      verdicts = latest;
      table.setRows(latest == null ? List.of() : latest.keys().all());
      table.selectFirst(key -> before.equals(Optional.of(key.key())));
    }
    enableActions();
    table.repaint();
  }

  @Override
  public void showEvidence() {
    Optional<ExpertKey> selected = table.selected();
    if (verdicts == null || selected.isEmpty()) {
      evidence.clear(
          table.rows().isEmpty() ? "" : "Select a key to see the reason for its verdict.");
      return;
    }
    ExpertKey key = selected.get();
    Wording wording = session.entities().wording();
    if (key.isDamaged() || key.verdict() == Verdict.NOT_JUDGED) {
      evidence.clear(key.sentence(wording));
    } else {
      evidence.showKey(verdicts.tester(), key.key(), judged -> key.sentence(wording));
    }
  }

  @Override
  public void close() {
    worker.abandon();
  }

  private void selected() {
    enableActions();
    if (component.isShowing()) {
      table.selected().map(ExpertKeysPage::classOf).ifPresent(session.selection()::lead);
      showEvidence();
    }
  }

  private void enableActions() {
    Optional<ExpertKey> key = table.selected();
    remove.setEnabled(key.isPresent());
    repair.setEnabled(
        !worker.isBusy()
            && key.filter(k -> tone(k) == Tone.BAD || k.verdict() == Verdict.NOT_MINIMAL)
                .isPresent());
  }

  private void findRepairs() {
    ExpertKeys keys = Objects.requireNonNull(verdicts).keys();
    ExpertKey faulty = table.selected().orElseThrow();
    worker.start(() -> keys.repairs(faulty), repairs -> offer(faulty, repairs));
    enableActions();
  }

  private void offer(ExpertKey faulty, List<ClassKey> repairs) {
    enableActions();
    Entities entities = session.entities();
    if (repairs.isEmpty()) {
      Dialogs.inform(
          component,
          "Repair",
          Dialogs.text("No small key can take its place. Correct the data, or remove the key."));
      return;
    }
    Choice<ClassKey> choice = new Choice<>("Repairs", repairs, k -> entities.of(k.properties()));
    Form form =
        new Form()
            .line(Dialogs.text(faulty.sentence(entities.wording())))
            .field("Replace it with", choice);
    if (Dialogs.confirm(component, "Repair", form, "Continue")) {
      assertion.replace(declared(faulty), choice.value());
    }
  }

  private static ClassKey declared(ExpertKey key) {
    return ClassKey.of(key.declared());
  }

  private static String classOf(ExpertKey key) {
    return key.key().classIri();
  }

  private static String verdict(ExpertKey key) {
    String name = key.isDamaged() ? "damaged" : key.verdict().toString().replace('-', ' ');
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static Tone tone(ExpertKey key) {
    switch (key.isDamaged() ? Verdict.REFUTED : key.verdict()) {
      case CONFIRMED:
        return Tone.GOOD;
      case REFUTED:
        return Tone.BAD;
      case NOT_MINIMAL:
      case UNDETERMINED:
        return Tone.OPEN;
      default:
        return Tone.QUIET;
    }
  }
}
