package org.graphalign.pairs.internal.catalogue;

import static org.graphalign.api.Citation.Kind.ARTICLE;
import static org.graphalign.api.Citation.Kind.PROCEEDINGS;

import java.util.List;
import org.graphalign.api.Citation;

/** What a paper that uses a dataset of the catalogue should cite. */
public final class Credits {
  /** A publication, and the pattern of the names that it is cited for. */
  private record Credit(String names, Citation citation) {}

  private static final List<Credit> ALL =
      List.of(
          credit(
              "arenas",
              ARTICLE,
              "Roger Guimerà; Leon Danon; Albert Díaz-Guilera; Francesc Giralt; Alex Arenas",
              "Self-Similar Community Structure in a Network of Human Interactions",
              "Physical Review E",
              2003),
          credit(
              "arenas|hamsterster",
              PROCEEDINGS,
              "Jérôme Kunegis",
              "KONECT: The Koblenz Network Collection",
              "WWW Companion",
              2013),
          credit(
              "ppi",
              PROCEEDINGS,
              "Aditya Grover; Jure Leskovec",
              "node2vec: Scalable Feature Learning for Networks",
              "KDD",
              2016),
          credit(
              "facebook",
              PROCEEDINGS,
              "Julian McAuley; Jure Leskovec",
              "Learning to Discover Social Circles in Ego Networks",
              "NIPS",
              2012),
          credit(
              "celegans",
              ARTICLE,
              "Jordi Duch; Alex Arenas",
              "Community Detection in Complex Networks Using Extremal Optimization",
              "Physical Review E",
              2005),
          credit(
              "euroroad",
              ARTICLE,
              "Lovro Šubelj; Marko Bajec",
              "Robust Network Community Detection Using Balanced Propagation",
              "The European Physical Journal B",
              2011),
          credit(
              "netscience",
              ARTICLE,
              "M. E. J. Newman",
              "Finding Community Structure in Networks Using the Eigenvectors of Matrices",
              "Physical Review E",
              2006),
          credit(
              "douban",
              PROCEEDINGS,
              "Si Zhang; Hanghang Tong",
              "FINAL: Fast Attributed Network Alignment",
              "KDD",
              2016),
          credit(
              "foursquare-twitter",
              PROCEEDINGS,
              "Jiawei Zhang; Philip S. Yu",
              "Integrated Anchor and Social Link Predictions across Social Networks",
              "IJCAI",
              2015),
          credit(
              "phone-email",
              ARTICLE,
              "Si Zhang; Hanghang Tong; Jie Tang; Jiejun Xu; Wei Fan",
              "Incomplete Network Alignment: Problem Definitions and Fast Solutions",
              "ACM Transactions on Knowledge Discovery from Data",
              2020),
          credit(
              "acm-dblp(-attributed)?",
              ARTICLE,
              "Si Zhang; Hanghang Tong",
              "Attributed Network Alignment: Problem Definitions and Fast Solutions",
              "IEEE Transactions on Knowledge and Data Engineering",
              2018),
          credit(
              "cora",
              PROCEEDINGS,
              "Zhichen Zeng; Si Zhang; Yinglong Xia; Hanghang Tong",
              "PARROT: Position-Aware Regularized Optimal Transport for Network Alignment",
              "WWW",
              2023),
          credit(
              "dbp15k-(zh|fr)-en",
              PROCEEDINGS,
              "Zequn Sun; Wei Hu; Chengkai Li",
              "Cross-Lingual Entity Alignment via Joint Attribute-Preserving Embedding",
              "ISWC",
              2017),
          credit(
              "srprs-fr-en",
              PROCEEDINGS,
              "Lingbing Guo; Zequn Sun; Wei Hu",
              "Learning to Exploit Long-term Relational Dependencies in Knowledge Graphs",
              "ICML",
              2019),
          credit(
              "worm-hermaphrodite",
              ARTICLE,
              "Steven J. Cook; others",
              "Whole-Animal Connectomes of Both Caenorhabditis elegans Sexes",
              "Nature",
              2019),
          credit(
              "worm-hermaphrodite|fly-larva",
              ARTICLE,
              "Benjamin D. Pedigo; Michael Winding; Carey E. Priebe; Joshua T. Vogelstein",
              "Bisected Graph Matching Improves Automated Pairing of Bilaterally Homologous Neurons from Connectomes",
              "Network Neuroscience",
              2023),
          credit(
              "yeast-(5|10|15|20|25)",
              ARTICLE,
              "Sean R. Collins; others",
              "Toward a Comprehensive Atlas of the Physical Interactome of Saccharomyces cerevisiae",
              "Molecular & Cellular Proteomics",
              2007),
          credit(
              "high-school",
              ARTICLE,
              "Rossana Mastrandrea; Julie Fournet; Alain Barrat",
              "Contact Patterns in a High School: A Comparison between Data Collected Using Wearable Sensors, Contact Diaries and Friendship Surveys",
              "PLOS ONE",
              2015),
          credit(
              "voles",
              ARTICLE,
              "Stephen Davis; others",
              "Spatial Analyses of Wildlife Contact Networks",
              "Journal of the Royal Society Interface",
              2015));

  private Credits() {}

  private static Credit credit(
      String names, Citation.Kind kind, String authors, String title, String venue, int year) {
    return new Credit(
        names, Citation.of(kind, List.of(authors.split("; ", -1)), title, venue, year));
  }

  /** Returns a dataset's citations, or none for a name outside the catalogue. */
  public static List<Citation> of(String name) {
    return ALL.stream()
        .filter(credit -> name.matches(credit.names()))
        .map(Credit::citation)
        .toList();
  }
}
