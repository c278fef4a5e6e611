package org.graphalign.pairs.internal.catalogue;

import java.util.List;
import org.graphalign.pairs.internal.catalogue.PairLayout.Features;
import org.graphalign.pairs.internal.catalogue.RealPair.Size;

/** The real pairs of the catalogue, each from a fixed commit of a repository that has a copy. */
final class RealPairs {
  private static final String PARROT =
      "https://raw.githubusercontent.com/yq-leo/PARROT-Python/657398e7c8fc8074e4a2195863bf5c775e5e5fd9/datasets/";
  private static final String LIGHT_EA =
      "https://raw.githubusercontent.com/MaoXinn/LightEA/dd8e2a3304c1da6c09c31a512bd455d6c24b1417/EA_datasets/";
  private static final String BGM =
      "https://raw.githubusercontent.com/neurodata/bgm/3cc3cac05c8de90c90ec723dd116c83ed812db45/data/processed_split/";
  static final String FUGAL =
      "https://raw.githubusercontent.com/idea-iitd/Fugal/14e614be2221dcdce3859c2157d47b22e7f9cac9/data/";
  private static final Download ACM_DBLP =
      from(
          PARROT,
          "ACM-DBLP-A.mat",
          "8a32a7e583c9b33f22375764c4fd5db4332ea2ea36885431deb072ffe9daeb4d");

  static final List<RealPair> ALL =
      List.of(
          new RealPair(
              "douban",
              "Online and offline friends on Douban, with locations",
              "as in Zhang and Tong 2016",
              new Size(3906, 1118, 1118),
              List.of(
                  from(
                      PARROT,
                      "Douban.mat",
                      "6cc9465e9c7fcd03bd7a97c4550567b0ffb84d10c3e72f7e34697457b399e808")),
              PairLayout.mat("online", "offline", Features.ONE_HOT_LOCATION)),
          new RealPair(
              "foursquare-twitter",
              "Accounts on Foursquare and Twitter",
              "Zhang and Yu 2015",
              new Size(5313, 5120, 1609),
              List.of(
                  from(
                      PARROT,
                      "foursquare-twitter.mat",
                      "1b1ba58925969e40f6c0c5c35c2c45c60ae0c5daf377e5156e6ee281a546c051")),
              PairLayout.mat("foursquare", "twitter", Features.NONE)),
          new RealPair(
              "phone-email",
              "Calls and e-mail among the same people",
              "Zhang et al. 2020",
              new Size(1000, 1003, 1000),
              List.of(
                  from(
                      PARROT,
                      "phone-email.mat",
                      "e180da31abed3ceac94c25c4853138249716fe66fb10651b4dc39593ee0c816f")),
              PairLayout.mat("phone", "email", Features.NONE)),
          new RealPair(
              "acm-dblp",
              "Co-authors in ACM and DBLP",
              "Zhang and Tong 2018",
              new Size(9872, 9916, 6325),
              List.of(ACM_DBLP),
              PairLayout.mat("ACM", "DBLP", Features.NONE)),
          new RealPair(
              "acm-dblp-attributed",
              "Co-authors in ACM and DBLP, with 17 counts each",
              "Zhang and Tong 2018",
              new Size(9872, 9916, 6325),
              List.of(ACM_DBLP),
              PairLayout.mat("ACM", "DBLP", Features.NUMBERS)),
          new RealPair(
              "cora",
              "Two noisy copies of the Cora citations, with words",
              "as in Zeng et al. 2023",
              new Size(2708, 2708, 2708),
              List.of(
                  from(
                      PARROT,
                      "cora.mat",
                      "3ae01a963a3b9d83292f2ef14114131d5abe86781d074c6ad44a5c366dd1dd60")),
              PairLayout.mat("cora1", "cora2", Features.NUMBERS)),
          new RealPair(
              "dbp15k-zh-en",
              "Chinese and English DBpedia",
              "Sun, Hu and Li 2017",
              new Size(19388, 19572, 15000),
              List.of(
                  from(
                      LIGHT_EA,
                      "DBP_ZH_EN/triples_1",
                      "5bd1df6af7b51a0bc1111809c980364455e42f2cc27946cd664861f0d95aafcb"),
                  from(
                      LIGHT_EA,
                      "DBP_ZH_EN/triples_2",
                      "bbab07e5d97247221d742a7ab4e14c20ffdb3125667b2bac2b317a714a07bc48"),
                  from(
                      LIGHT_EA,
                      "DBP_ZH_EN/ref_ent_ids",
                      "f6fc5f4b4c162eb21119697561b38686c48935222c11d07f08edc6efc5414507")),
              PairLayout.triples()),
          new RealPair(
              "dbp15k-fr-en",
              "French and English DBpedia",
              "Sun, Hu and Li 2017",
              new Size(19661, 19993, 15000),
              List.of(
                  from(
                      LIGHT_EA,
                      "DBP_FR_EN/triples_1",
                      "318c50b356055ccfdbb98d6733ecb8213b3f0ee8f2222cd9733e2d6ef04f5718"),
                  from(
                      LIGHT_EA,
                      "DBP_FR_EN/triples_2",
                      "38508926b2e93dae9bb9b066e308cbb11545e62fa93239b574b53f496aeb2f1c"),
                  from(
                      LIGHT_EA,
                      "DBP_FR_EN/ref_ent_ids",
                      "ba1c4b07e67ab2581d6ca11038e9f527b08666fe5bedad3a95cb7f61579a3c64")),
              PairLayout.triples()),
          new RealPair(
              "srprs-fr-en",
              "Sparse samples of French and English DBpedia",
              "Guo, Sun and Hu 2019",
              new Size(15000, 15000, 15000),
              List.of(
                  from(
                      LIGHT_EA,
                      "SRPRS_FR_EN/triples_1",
                      "2fb0b1c49cc9f2887c9614dc973db4002e6bfb7e0a91d6eaa4f1e88bf71f72d1"),
                  from(
                      LIGHT_EA,
                      "SRPRS_FR_EN/triples_2",
                      "f147b88abd9f46520c3319bd56f62f90cbdf9ddd8bafd31bc4580bd802f14f0b"),
                  from(
                      LIGHT_EA,
                      "SRPRS_FR_EN/ref_ent_ids",
                      "47f14527a95598bef4c84164a0692d3e8737dc0fa952b2ba30fd89f2fc68b5f2"),
                  from(
                      LIGHT_EA,
                      "SRPRS_FR_EN/sup_ent_ids",
                      "248370650cf11046a49500068ef7d561a7cf6bec131f9651991ae11539a0d857")),
              PairLayout.triples()),
          new RealPair(
              "worm-hermaphrodite",
              "The left and right chemical synapses of C. elegans",
              "Cook et al. 2019, as prepared by Pedigo et al. 2023",
              new Size(143, 143, 143),
              List.of(
                  from(
                      BGM,
                      "herm_chem_edgelist.csv",
                      "d78f7a313a3270bdf7873b7ccb786a0b4e0e3e856896b570e18ad192eb58400e"),
                  from(
                      BGM,
                      "herm_chem_nodes.csv",
                      "8a4711b0ee3d5ec6f5ec5cab419c17958523ff39c3a03196807fa49b8e6b7f7a")),
              PairLayout.leftAndRight()),
          new RealPair(
              "fly-larva",
              "The left and right of a fly larva's brain",
              "Pedigo et al. 2023, with pairs by Michael Winding",
              new Size(620, 620, 620),
              List.of(
                  from(
                      BGM,
                      "maggot_subset_edgelist.csv",
                      "1aa345fa15a114b169eb425e8c0f823fb3af61b27e8209e5a9a1721d6d74b8b0"),
                  from(
                      BGM,
                      "maggot_subset_nodes.csv",
                      "0be8d6c327b82f8fca7da2b62814cfb8ee98488e0c9b8c7fbcf540e317cb3685")),
              PairLayout.leftAndRight()),
          yeast(5, "56abda2ed337f4145a9f02bed0bda9274b301aee54d257d3227baaabb4020032"),
          yeast(10, "90e89746e2df0225758ee538e3ccc5037e3f1168b6da4807a4a74d53eca164d7"),
          yeast(15, "f1a08c5f51b5e00308fc4f912218d1f20d9fffcbdb87b230a700305ffa5f64b6"),
          yeast(20, "8f44df050f8ee20b802dcb416155cb80956598e5f37c9e3801337d1702954652"),
          yeast(25, "19414d0520fba3ff2ecf3191398f149513909e7933e9ec34f0ee1a210b32639f"),
          new RealPair(
              "high-school",
              "All and 80% of the contacts among pupils",
              "SocioPatterns, Mastrandrea et al. 2015",
              new Size(327, 327, 327),
              List.of(
                  Download.of(
                      "pairs/high-school/high-school-100.txt",
                      FUGAL
                          + "real%20noise/contacts-prox-high-school-2013/contacts-prox-high-school-2013_100.txt",
                      "5b706ba8d5c84713da4886466f1ede6d24a4ef04a69b6c1c0a883118b13c06df"),
                  Download.of(
                      "pairs/high-school/high-school-80.txt",
                      FUGAL
                          + "real%20noise/contacts-prox-high-school-2013/contacts-prox-high-school-2013_80.txt",
                      "0d1ffc52030d40672c87d820f6b375fce9a2231a8ab930c36ff1a3c8499b6359")),
              PairLayout.sameNames()),
          new RealPair(
              "voles",
              "All and 80% of the contacts among voles",
              "Davis et al. 2015",
              new Size(713, 713, 713),
              List.of(
                  Download.of(
                      "pairs/voles/voles-100.txt",
                      FUGAL
                          + "real%20noise/mamalia-voles-plj-trapping/mammalia-voles-plj-trapping_100.txt",
                      "e3a6aba49d3c625ae17ea253eb0a00063caf0bccbb2d5d14f16468b5839d3cbe"),
                  Download.of(
                      "pairs/voles/voles-80.txt",
                      FUGAL
                          + "real%20noise/mamalia-voles-plj-trapping/mammalia-voles-plj-trapping_80.txt",
                      "0458bcf6e780d664cda821217f31ff3d48dfa39a18d4a630b82608a345678bc2")),
              PairLayout.sameNames()));

  private RealPairs() {}

  private static Download from(String repository, String path, String sha256) {
    return Download.of("pairs/" + path, repository + path, sha256);
  }

  private static RealPair yeast(int added, String sha256) {
    return new RealPair(
        "yeast-" + added,
        "Yeast's protein interactions, and " + added + "% more of lower confidence",
        "Collins et al. 2007, as prepared by Vijayan and Milenkovic",
        new Size(1004, 1004, 1004),
        List.of(
            yeastFile(0, "d3f54cde85a18b5e2bb17d9ef5b2100addb07ece9194f94523392a8b9525d2b0"),
            yeastFile(added, sha256)),
        PairLayout.sameNames());
  }

  private static Download yeastFile(int added, String sha256) {
    return Download.of(
        "pairs/yeast/yeast-" + added + ".txt",
        FUGAL + "real%20noise/MultiMagna/yeast" + added + "_Y2H1.txt",
        sha256);
  }
}
