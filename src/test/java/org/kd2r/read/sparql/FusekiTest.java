package org.kd2r.read.sparql;

import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kd2r.Fixtures.iri;
import static org.kd2r.Fixtures.property;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kd2r.Fixtures;
import org.kd2r.cli.Run;
import org.kd2r.discovery.ClassTable;
import org.kd2r.discovery.ClassTables;
import org.kd2r.discovery.Judgement;
import org.kd2r.discovery.PropertySelection;
import org.kd2r.discovery.Semantics;
import org.kd2r.discovery.Status;
import org.kd2r.facts.Facts;
import org.kd2r.facts.Property;
import org.kd2r.facts.Vocabulary;
import org.kd2r.read.Dump;
import org.kd2r.read.FactsReader;
import org.kd2r.read.Texts;

/** A store gives what a file of the same triples gives. */
class FusekiTest {
  private static final List<String> VALUES =
      List.of(
          "1",
          "'01'^^xsd:int",
          "1.0",
          "1e0",
          "'1'^^xsd:float",
          "10",
          "-0.0",
          "0",
          "'1'",
          "'a'",
          "'a'@en",
          "'a'@EN",
          "' a'^^xsd:token",
          "''",
          "true",
          "'1'^^xsd:boolean",
          "'x'^^xsd:int",
          "'1'^^:unit",
          "'2020-01-01T01:00:00.50Z'^^xsd:dateTime",
          "'2020-01-01T01:00:00.5+00:00'^^xsd:dateTime",
          "'2020-01-01T02:00:00.5+01:00'^^xsd:dateTime",
          ":i0",
          "[]");

  private static Fuseki fuseki;

  @BeforeAll
  static void start() {
    fuseki = new Fuseki();
  }

  @AfterAll
  static void stop() {
    fuseki.close();
  }

  private static Facts download(Endpoint endpoint) {
    return new FactsReader().addEndpoint(endpoint).read();
  }

  private static StoredClass stored(Path file, Facts facts, String classIri) {
    Store store = new Store(new Endpoint(fuseki.serve(file)), Assertions::fail);
    return new StoredClass(store, facts.schema(), classIri);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, Endpoint.DEFAULT_PAGE_SIZE})
  void everyKindOfFactAtAnyPageSize(int pageSize) {
    Facts stored = download(new Endpoint(fuseki.serve(Texts.EVERYTHING)).pageSize(pageSize));
    Facts filed = Fixtures.read(Texts.EVERYTHING);
    assertThat(Dump.of(stored))
        .isEqualTo(
            Dump.of(filed).stream()
                .filter(
                    line ->
                        !line.startsWith("different")
                            && !line.equals("disjoint [Firm, Place, Species]"))
                .collect(toList()));
    assertThat(stored.notices()).isEqualTo(filed.notices());
    assertThat(stored.isComplete()).isTrue();
  }

  @Test
  void untypedDataAndOddIris() {
    Path file =
        Fixtures.file(
            ":a :p <http://example.org/x%22y>, 'it\\'s' . <http://example.org/{|}> :p :a .");
    assertThat(Dump.of(download(new Endpoint(fuseki.serve(file)))))
        .isEqualTo(Dump.of(Fixtures.read(file)));
  }

  @Test
  void namedGraphIsChosen() {
    String url = fuseki.serve(Fixtures.file(":a a :C . :one { :b a :C } :two { :c a :C }"));
    assertThat(Dump.assertions(download(new Endpoint(url).graphs(List.of(iri("one")))), 0))
        .containsExactly("b a [C]");
  }

  @Test
  void commandLineDiscoversAsFromTheFile() {
    Path sample = Path.of("sample-ontologies/heritage.ttl");
    Run stored = Run.kd2r("discover", "--endpoint", fuseki.serve(sample), "--class", "Museum");
    assertThat(stored.status).as("%s", stored).isZero();
    assertThat(stored.out)
        .contains("registryNumber")
        .isEqualTo(Run.kd2r("discover", sample, "--class", "Museum").out);
  }

  @Test
  void storeEquatesValuesAsOwlDoes() {
    StringBuilder turtle = new StringBuilder();
    for (int i = 0; i < VALUES.size(); i++) {
      turtle.append(":v" + i + " a :C ; :p " + VALUES.get(i) + " . ");
    }
    Path file = Fixtures.file(turtle.toString());
    Facts facts = Fixtures.read(file);
    assertThat(stored(file, facts, iri("C")).collidingPairs(List.of(property("p")), 10))
        .map(pair -> pair.toString().replace(Fixtures.NS, ""))
        .containsExactly(
            "[v0, v2]", "[v10, v11]", "[v12, v9]", "[v14, v15]", "[v18, v19]", "[v6, v7]");
  }

  @Test
  void storeJudgesRandomDataAsTheFactsDo() {
    Random random = new Random(1);
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int round = 0; round < Integer.getInteger("kd2r.rounds", 25); round++) {
      String turtle = randomData(random);
      Path file = Fixtures.file(turtle);
      Facts facts = Fixtures.read(file);
      String classIri = round % 5 == 0 ? Vocabulary.THING : iri("C");
      List<Property> set =
          new ArrayList<>(List.of(property("p"), property("q"), property("r"), property("^r")));
      Collections.shuffle(set, random);
      set = set.subList(0, 1 + random.nextInt(3));
      ClassTable table = new ClassTables(facts, PropertySelection.DEFAULT).of(classIri);
      Judgement expected = table.judge(set, Semantics.KD2R);
      StoredClass stored = stored(file, facts, classIri);
      assertThat(
              List.of(
                  stored.size(),
                  stored.support(set),
                  stored.exceptions(set),
                  stored.tellsAllApart(set)))
          .as("%s %s in %s", classIri, set, turtle)
          .isEqualTo(
              List.of(
                  (long) table.size(),
                  (long) expected.support(),
                  (long) expected.exceptions(),
                  expected.status() == Status.KEY));
      seen.add(expected.status());
    }
    assertThat(seen).contains(Status.KEY, Status.UNDETERMINED, Status.NON_KEY);
  }

  private static String randomData(Random random) {
    StringBuilder turtle =
        new StringBuilder(
            ":D rdfs:subClassOf :C . :sub rdfs:subPropertyOf :p . :back owl:inverseOf :q . ");
    int individuals = 2 + random.nextInt(4);
    for (int i = 0; i < individuals; i++) {
      turtle.append(":i" + i + " a " + List.of(":C", ":D", ":C", ":Other").get(random.nextInt(4)));
      for (int facts = random.nextInt(6); facts > 0; facts--) {
        String property = List.of(":p", ":sub", ":q", ":r", ":back").get(random.nextInt(5));
        boolean literal = property.matches(":p|:sub|:q");
        turtle.append(" ; " + property + " ");
        turtle.append(
            literal ? VALUES.get(random.nextInt(6)) : ":i" + random.nextInt(individuals + 1));
      }
      turtle.append(
          random.nextInt(8) == 0 ? " ; owl:sameAs :i" + random.nextInt(7) + " . " : " . ");
    }
    return turtle.toString();
  }
}
