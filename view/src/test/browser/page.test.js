// Uses the alignment's page with a mouse and a keyboard.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { Desk } from "./desk.js";

const desk = new Desk();
const HEADER = ["source", "target"];
const edges = (text) => [HEADER, ...text.split(" ").map((edge) => edge.split("-"))];

const ODD_NAMES = [
  "</script><script>alert(1)</script>",
  '<img src=x onerror="alert(2)">',
  "{{data}} &amp; <!--",
  "# no comment",
  "tab\tand\nline",
  " blanks ",
  "\u202eשלום 中文 🙂",
  "__proto__",
  "long".repeat(80),
];

before(async () => {
  await desk.start();
  // A triangle with a tail. The source alone has a-d, and the target alone B-E and the node X.
  desk.write("s.tsv", edges("a-b b-c c-a c-d d-e a-d e-f"));
  desk.write("t.tsv", edges("A-B B-C C-A C-D D-E B-E E-F E-X"));
  const scores = { a: 0.95, b: 0.92, c: 1, d: 0.85, e: 0.55, f: 0.5 };
  const pairs = Object.entries(scores).map(([name, score]) => [name, name.toUpperCase(), score]);
  desk.write("m.tsv", [[...HEADER, "score"], ...pairs]);
  desk.run("score s.tsv t.tsv m.tsv --report small.html");
  // No method can tell a star's leaves apart, so each is doubtful until it is known.
  desk.write("odd.tsv", [HEADER, ...ODD_NAMES.map((name) => ["hub", name])]);
  desk.run("align odd.tsv odd.tsv --report odd.html --out odd.json");
});

after(() => desk.stop());

const column = (page, index) => page.locator(`#pair-table td:nth-child(${index})`).allTextContents();
const chosen = (page) => page.locator("#why-body p").first().textContent();
const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();

test("the verdict comes first, and the picture's edges differ by more than colour", () =>
  desk.visit("small.html", async (page) => {
    assert.match(await page.locator("main section").first().textContent(), /3 of 6 pairs \(50.0%\) are sure.*6 of 7 source edges/s);
    const lines = (kind) => page.locator(`#picture .edge.${kind}`);
    const kinds = ["both", "source", "target"];
    assert.deepEqual(await Promise.all(kinds.map((kind) => lines(kind).count())), [6, 1, 2]);
    const dashes = (kind) => lines(kind).first().evaluate((line) => document.defaultView.getComputedStyle(line).strokeDasharray);
    assert.equal(new Set(await Promise.all(kinds.map(dashes))).size, 3);

    await page.getByLabel("source only (1)").uncheck();
    assert.equal(await lines("source").isVisible(), false);
    await page.locator("#picture").getByRole("button", { name: "d = D" }).click();
    assert.match(await chosen(page), /^d = D is a doubtful pair/);
  }));

test("the table sorts and searches, and the histogram narrows it", () =>
  desk.visit("small.html", async (page) => {
    await press(page, "Score");
    assert.deepEqual(await column(page, 1), [..."fedbac"]);
    await page.locator("#pair-table th[aria-sort] button").click();
    assert.deepEqual(await column(page, 1), [..."cabdef"]);
    await press(page, "2 pairs from 0.5 to 0.6");
    assert.deepEqual(await column(page, 1), [..."ef"]);
    await press(page, "2 pairs from 0.5 to 0.6");
    await page.getByLabel("Show").selectOption("sure");
    assert.deepEqual(await column(page, 1), [..."cab"]);
    await page.getByLabel("Search").fill("B");
    assert.deepEqual(await column(page, 2), ["B"]);
    await page.getByLabel("Search").fill("nobody");
    assert.equal(await page.locator("#table-status").textContent(), "No such pair.");
  }));

test("a chosen pair shows its neighbourhoods and its alternatives", () =>
  desk.visit("small.html", async (page) => {
    const boxes = (side, kind) => page.getByLabel(`Neighbours in the ${side}`).locator(`li.${kind}`).allTextContents();
    await page.locator("#pair-table").getByRole("button", { name: "e", exact: true }).click();
    assert.match(await chosen(page), /2 neighbours agree, of 2 in the source and 4 in the target/);
    assert.deepEqual(await boxes("source", "both"), [..."df"]);
    assert.deepEqual(await boxes("target", "both"), [..."DF"]);
    assert.deepEqual(await boxes("target", "target"), [..."BX"]);

    await page.locator(".ladder").getByRole("button", { name: "f", exact: true }).click();
    await page.locator("#why table").getByRole("button", { name: "X", exact: true }).click();
    assert.match(await chosen(page), /^f = X is an alternative. 1 neighbour agrees/);
  }));

test("answers stay one-to-one, and can be taken back", () =>
  desk.visit("small.html", async (page) => {
    await press(page, "Confirm d = D");
    await press(page, "Confirm d = D");
    assert.ok(await page.locator("#save").isDisabled());
    await press(page, "Confirm f = F");
    await press(page, "Confirm d = D");
    await page.locator("#check-list").getByRole("button", { name: "e = E", exact: true }).click();
    await page.getByLabel("Or another target node").fill("nobody");
    await press(page, "Confirm it");
    assert.match(await page.locator("#why form").textContent(), /no target node of that name/);
    await page.getByLabel("Or another target node").fill("F");
    await press(page, "Confirm it");
    await desk.download(page, () => press(page, "Save known.tsv"));
    assert.equal(desk.read("known.tsv"), "source\ttarget\nd\tD\ne\tF\n");
  }));

test("the keyboard alone chooses, confirms and saves", () =>
  desk.visit("small.html", async (page) => {
    const tabTo = async (selector) => {
      for (let presses = 0; !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)); presses++) {
        assert.ok(presses < 100, `Tab does not reach ${selector}`);
        await page.keyboard.press("Tab");
      }
    };
    await tabTo("#picture .node");
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("Enter");
    assert.match(await chosen(page), /^b = B/);
    await tabTo("#why button.confirm");
    await page.keyboard.press("Space");
    await tabTo("#save");
    await desk.download(page, () => page.keyboard.press("Enter"));
    assert.equal(desk.read("known.tsv"), "source\ttarget\nb\tB\n");
  }));

test("names stay text, and come back through --known as they were", async () => {
  const mapping = (file) => JSON.parse(desk.read(file)).map(({ source, target }) => [source, target]);
  // Each leaf gets another partner, but for the one whose partner's name cannot be typed in a line.
  const leaves = mapping("odd.json").filter(([source]) => source !== "hub");
  const moved = leaves.filter(([, target]) => !target.includes("\n"));
  const answers = [...leaves.filter((pair) => !moved.includes(pair)), ...moved.map(([source], k) => [source, moved.at(k - 1)[1]])];
  await desk.visit("odd.html", async (page) => {
    assert.deepEqual((await column(page, 1)).sort(), ["hub", ...ODD_NAMES].sort());
    assert.equal(await page.locator("img, script").count(), 3, "the page's own scripts");
    const sources = await column(page, 1);
    for (const [source, target] of answers) {
      await page.locator("#pair-table tbody button").nth(sources.indexOf(source)).click();
      const offered = await page.locator("#why td:first-child").allTextContents();
      if (offered.includes(target)) {
        await page.locator("#why button.confirm").nth(offered.indexOf(target)).click();
      } else {
        await page.getByLabel("Or another target node").fill(target);
        await press(page, "Confirm it");
      }
    }
    await desk.download(page, () => press(page, "Save known.tsv"));
  });
  desk.run("align odd.tsv odd.tsv --known known.tsv --report again.html --out again.json");
  assert.deepEqual(mapping("again.json").sort(), [["hub", "hub"], ...answers].sort());
  await desk.visit("again.html", async (page) => {
    assert.equal((await column(page, 5)).filter((state) => state === "known").length, answers.length);
    assert.match(await page.locator("#answers-status").textContent(), /will also hold 9 pairs known before/);
  });
});

test("a narrow window needs no scrolling sideways", () =>
  desk.visit(
    "odd.html",
    async (page) => {
      await page.locator("#check-list li", { hasText: "longlong" }).first().getByRole("button").first().click();
      await page.locator("#pair-table").getByRole("button", { name: "longlong" }).click();
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340);
    },
    340,
  ));

test("a large graph shows a part, and a mapping needs no scores", async () => {
  desk.run("generate holme-kim --param nodes=1000 --noise 0.1 --out p");
  desk.run("score p/source.tsv p/target.tsv p/truth.tsv --report large.html");
  await desk.visit("large.html", async (page) => {
    const drawn = await page.locator("#picture .node").count();
    assert.match(await page.locator("#picture-caption").textContent(), new RegExp(`^A part: ${drawn} of 1,000 nodes`));
    assert.equal(await page.locator("#histogram").isVisible(), false);
    await press(page, "Source");
    await press(page, "Next");
    assert.equal((await column(page, 1))[0], "15");
    await page.getByLabel("Search").fill("7");
    assert.ok([(await column(page, 1))[0], (await column(page, 2))[0]].includes("7"), "a whole name comes first");
  });
});
