// The grid and the time line in the browser: every level on the practice town, and files as JMA saves them.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../web/toolchain/node_module.mjs";
import { shiftJis } from "../support/shift_jis.mjs";
import { SOIL_TOP, soilRow } from "../support/soil_annex.mjs";
import { colorIn, go, PHONE, pointIn, ready, settled, stripeIn, swipe, TIER_COLORS, useSite } from "./harness.mjs";

const { open } = useSite();
const REAL_DOWNLOAD = join(root, "../shared/observations/daily_tokyo_20171020-20181019.csv");

async function type(page, name, value) {
  const field = page.getByRole("textbox", { name, exact: true });
  await field.fill(String(value));
  await field.press("Enter");
  await settled(page);
}

async function drop(page, name, bytes) {
  const send = ([name, base64]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  await page.evaluate(send, [name, bytes.toString("base64")]);
}

const result = (page) => page.getByRole("region", { name: "結果" });

/** The result says that this is the highest level met, and shows its colour. */
async function assertLevel(page, hazard, level) {
  await result(page)
    .getByText(new RegExp(`^レベル${level}${hazard}[^。]*の基準に達します$`))
    .waitFor();
  assert.ok((await stripeIn(page, Object.values(TIER_COLORS)[level - 2])) > 0.5, `${hazard} ${level}`);
}

async function spansOn(page) {
  const buttons = page.getByRole("list", { name: "基準に達した期間" }).getByRole("button");
  await buttons.first().waitFor();
  return buttons.allTextContents();
}

test("on みほん町, heavy rain, landslide and surge each reach Levels 2, 3, 4 and 5", async (t) => {
  const page = await open(t, "#area=9999900&view=grid&hazard=rain&runoff_index=0");
  const rainGoesOn = () => page.getByRole("radiogroup", { name: "激しい雨が降り続く" }).getByRole("radio").first();
  const steps = async (hazard, ...settings) => {
    for (const [level, name, value] of settings) {
      await type(page, name, value);
      await assertLevel(page, hazard, level);
    }
  };
  await steps("大雨", [2, "表面雨量指数", 7], [3, "表面雨量指数", 12], [4, "表面雨量指数", 40]);
  await rainGoesOn().click();
  await assertLevel(page, "大雨", 5);
  assert.ok((await colorIn(page.getByRole("application"), TIER_COLORS.emergency)) > 0.2);

  await go(page, "area=9999900&view=grid&hazard=landslide&rain_1h=30&lead_hours=5");
  await steps("土砂災害", [2, "土壌雨量指数", 110], [3, "土壌雨量指数", 300], [4, "何時間先の予想か", 2]);
  await rainGoesOn().click();
  await assertLevel(page, "土砂災害", 5);

  await go(page, "area=9999900&view=grid&hazard=surge&lead_hours=18");
  await steps(
    "高潮",
    [2, "潮位", 2],
    [3, "何時間先の予想か", 12],
    [4, "何時間先の予想か", 6],
    [5, "みほん港の潮位", 3],
  );
});

test("on a phone, a finger paints a cluster on the map and draws rain on the time line", async (t) => {
  const page = await open(t, "#area=9999900&view=grid&hazard=rain", PHONE);
  await page.getByRole("radio", { name: "塗る" }).tap();
  await type(page, "塗る表面雨量指数", 60);
  const map = page.getByRole("application");
  assert.equal(await colorIn(map, TIER_COLORS.urgent), 0);
  await swipe(page, [await pointIn(map, 0.4, 0.7), await pointIn(map, 0.6, 0.7)]);
  await page.getByText(/おおむね30格子のうち(1|2)\d格子/).waitFor();
  assert.ok((await colorIn(map, TIER_COLORS.urgent)) > 0.01);

  await go(page, "area=9999900&view=timeline&series=practice_landslide&hazard=landslide");
  await page.getByRole("button", { name: "自分でかく" }).tap();
  await settled(page);
  const rain = page.getByRole("img", { name: /^60分雨量/ });
  await swipe(page, [await pointIn(rain, 0.5, 0.7), await pointIn(rain, 0.5, 0.5)]);
  assert.doesNotMatch(page.url(), /rain_1h/, "a swipe upwards only scrolls");
  await swipe(page, [await pointIn(rain, 0.5, 0.5), await pointIn(rain, 0.8, 0.5)]);
  assert.match((await spansOn(page)).join("\n"), /レベル3土砂災害警報の基準.*\nレベル4土砂災害危険警報の基準/s);
});

test("a download in Shift_JIS that is dropped on the page gives its spans", async (t) => {
  const hours = [1, 2, 3, 3, 4, ...Array(14).fill(0)].map((cm, hour) => `2018/1/22 ${hour + 1}:00:00,${cm},8,1`);
  const download = [
    "ダウンロードした時刻：2026/06/01 09:00:00",
    "",
    ",東京,東京,東京",
    "年月日時,降雪(cm),降雪(cm),降雪(cm)",
    ",,品質情報,均質番号",
    ...hours,
  ];
  const page = await open(t, "#area=1310100&view=table");
  await drop(page, "data.csv", shiftJis(`${download.join("\r\n")}\r\n`));
  await page.getByText("地点「東京」 2018-01-22 01:00").waitFor();
  assert.deepEqual(await spansOn(page), [
    "大雪注意報の基準: 2018-01-22 03:00 から 01-22 15:00 まで",
    "大雪警報の基準: 2018-01-22 05:00 から 01-22 14:00 まで",
  ]);
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "期間の一覧を保存" }).click(),
  ]);
  assert.match(readFileSync(await saved.path(), "utf8"), /^\uFEFF.*\r\n大雪警報,2018-01-22 05:00,2018-01-22 14:00,/s);

  await t.test("and so does a real one", { skip: !existsSync(REAL_DOWNLOAD) }, async () => {
    await drop(page, "real.csv", readFileSync(REAL_DOWNLOAD));
    await page.getByText("地点「東京」 2017-10-20").waitFor();
    await page.getByRole("combobox", { name: "見る災害" }).selectOption({ label: "風" });
    await settled(page);
    assert.equal((await spansOn(page)).filter((span) => span.startsWith("強風注意報")).length, 2);
  });
});

const LANDSLIDE = "#area=3130200&view=grid&hazard=landslide&soil_index=400&rain_1h=0";
const annexPanel = (page) => page.getByRole("button", { name: "別紙のファイルを読み込む" });

/** Gives the open panel a 別紙2-2 in Shift_JIS, with that many cells in 岩美町. */
async function pickAnnex(page, name, cells) {
  const rows = Array.from({ length: 1000 }, (_, index) => soilRow(index < cells ? 3130200 : 9800100, index));
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "ファイルを選ぶ" }).click(),
  ]);
  await chooser.setFiles({ name, mimeType: "text/csv", buffer: shiftJis(SOIL_TOP + rows.join("")) });
  await page.getByRole("application", { name: `${cells}格子のうち` }).waitFor();
}

test("an annex in Shift_JIS is picked, kept across a reload, and removed from a second tab too", async (t) => {
  const page = await open(t, LANDSLIDE);
  await annexPanel(page).click();
  await pickAnnex(page, "2_2.csv", 24);
  await assertLevel(page, "土砂災害", 4);
  await page.reload();
  await ready(page);
  await page.getByRole("application", { name: "24格子のうち21格子" }).waitFor();
  const second = await page.context().newPage();
  await second.goto(page.url());
  await second.getByRole("application", { name: "24格子のうち21格子" }).waitFor();
  await annexPanel(page).click();
  await page.getByText("保存済み").waitFor();
  await page.getByRole("button", { name: "削除：2_2.csv" }).click();
  await page.getByRole("button", { name: "削除する" }).click();
  for (const tab of [page, second]) await tab.getByText("この町の別紙2-1、2-2、2-3が読み込まれていません").waitFor();
});

for (const [error, message] of [
  ["QuotaExceededError", "保存領域がいっぱい"],
  ["SecurityError", "保存を許可しない"],
]) {
  test(`after a ${error} a new annex is used with a message, and the stored one stays`, async (t) => {
    const page = await open(t, LANDSLIDE);
    await annexPanel(page).click();
    await pickAnnex(page, "old.csv", 24);
    await page.reload();
    await ready(page);
    await annexPanel(page).click();
    // The second write of the change fails, so the first must be undone.
    await page.evaluate((name) => {
      const { put } = IDBObjectStore.prototype;
      let writes = 0;
      IDBObjectStore.prototype.put = function (...given) {
        if (++writes > 1) throw new DOMException("refused", name);
        return put.apply(this, given);
      };
    }, error);
    await pickAnnex(page, "new.csv", 40);
    await page.getByRole("alert").getByText(message).waitFor();
    await page.reload();
    await ready(page);
    await page.getByRole("application", { name: "24格子のうち21格子" }).waitFor();
  });
}
