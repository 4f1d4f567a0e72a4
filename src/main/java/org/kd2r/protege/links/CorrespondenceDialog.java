package org.kd2r.protege.links;

import static java.util.stream.Collectors.toList;

import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import javax.swing.JComponent;
import org.kd2r.facts.Facts;
import org.kd2r.facts.InputException;
import org.kd2r.facts.IriPair;
import org.kd2r.facts.Names;
import org.kd2r.facts.Property;
import org.kd2r.facts.Vocabulary;
import org.kd2r.linking.LinkResult;
import org.kd2r.linking.graph.Correspondence;
import org.kd2r.linking.graph.Correspondence.Kind;
import org.kd2r.protege.ui.Choice;
import org.kd2r.protege.ui.Column;
import org.kd2r.protege.ui.Dialogs;
import org.kd2r.protege.ui.RowTable;
import org.kd2r.protege.ui.Widgets;
import org.kd2r.protege.ui.Worker;
import org.kd2r.read.links.PairsFile;
import org.kd2r.write.file.AtomicFile;
import org.kd2r.write.links.AlignmentXml;

/** Shows which classes and properties are taken to correspond, and lets the user correct that. */
final class CorrespondenceDialog {
  private static final String TITLE = "Correspondences";

  private final Facts facts;
  private final Names names;
  private final List<Correspondence> pairs;
  private final RowTable<Correspondence> table;
  private final Choice<Kind> kind =
      new Choice<>("Kind", List.of(Kind.PROPERTY, Kind.CLASS), CorrespondenceDialog::words);
  private final Choice<String> first;
  private final Choice<String> second;

  CorrespondenceDialog(LinkResult result) {
    facts = result.facts();
    names = new Names(facts.schema());
    pairs = new ArrayList<>(result.correspondences());
    first = new Choice<>("First entity", entities(), iri -> name(kind.value(), iri));
    second = new Choice<>("Second entity", entities(), iri -> name(kind.value(), iri));
    table =
        new RowTable<>(
            TITLE,
            List.of(
                Column.text("Kind", 70, pair -> words(pair.kind())),
                Column.<Correspondence>text(
                        "In this ontology", 260, pair -> name(pair.kind(), pair.first()))
                    .tooltip(Correspondence::first),
                Column.<Correspondence>text(
                        "In the other source", 260, pair -> name(pair.kind(), pair.second()))
                    .tooltip(Correspondence::second),
                Column.text("Why", 150, pair -> pair.basis().words())));
    table.setEmptyText("None. Equal and equivalent classes and properties need no entry here.");
    table.setPreferredSize(new Dimension(Dialogs.WIDTH + 200, 260));
    table.setRows(pairs);
    kind.onChange(() -> List.of(first, second).forEach(choice -> choice.setValues(entities())));
  }

  /** The corrected pairs, unless the user cancels. */
  Optional<List<IriPair>> show(Component parent) {
    JComponent editing =
        Widgets.stack(
            Widgets.row(
                kind,
                first,
                Widgets.label("is"),
                second,
                Widgets.button("&Add", "Adds this correspondence", this::addChosen)),
            Widgets.row(
                Widgets.button("&Remove", "Removes the selected correspondences", this::remove),
                Widgets.button("&Load...", "Replaces the list by an Alignment file", this::load),
                Widgets.button("&Save...", "Saves the list as an Alignment file", this::save)),
            null);
    JComponent help =
        Dialogs.text(
            "Proposed correspondences only lead to suggestions. Once you confirm this list, it is"
                + " used as it stands, for proofs too.");
    if (!Dialogs.confirm(parent, TITLE, Widgets.stack(help, table, editing), "Confirm")) {
      return Optional.empty();
    }
    return Optional.of(
        pairs.stream().map(pair -> new IriPair(pair.first(), pair.second())).collect(toList()));
  }

  private List<String> entities() {
    Collection<String> iris =
        kind.value() == Kind.CLASS ? facts.schema().classes().all() : facts.schema().properties();
    return iris.isEmpty() ? List.of(Vocabulary.RDFS + "label") : List.copyOf(new TreeSet<>(iris));
  }

  /** Not Protégé's rendering, which is often the same on both sides. */
  private String name(Kind of, String iri) {
    return of == Kind.CLASS ? names.ofClass(iri) : names.of(Property.named(iri));
  }

  private static String words(Kind of) {
    return of == Kind.CLASS ? "Class" : "Property";
  }

  private void addChosen() {
    add(new IriPair(first.value(), second.value()));
  }

  private void add(IriPair pair) {
    Kind of = facts.schema().classes().all().contains(pair.first()) ? Kind.CLASS : Kind.PROPERTY;
    Correspondence added =
        new Correspondence(of, pair.first(), pair.second(), Correspondence.Basis.STATED);
    if (!pair.first().equals(pair.second()) && !pairs.contains(added)) {
      pairs.add(added);
      table.setRows(pairs);
    }
  }

  private void remove() {
    pairs.removeAll(table.selection());
    table.setRows(pairs);
  }

  private void load() {
    Dialogs.openFile(table, "Load an alignment")
        .ifPresent(
            file ->
                Worker.reportingTo(table, TITLE)
                    .start(
                        () -> PairsFile.read(file),
                        read -> {
                          pairs.clear();
                          read.forEach(this::add);
                        }));
  }

  private void save() {
    try {
      Dialogs.saveFile(table, "Save the alignment", "alignment.rdf")
          .ifPresent(
              file ->
                  AtomicFile.writeText(file, out -> AlignmentXml.writeCorrespondences(pairs, out)));
    } catch (InputException e) {
      Dialogs.error(table, TITLE, String.valueOf(e.getMessage()));
    }
  }
}
