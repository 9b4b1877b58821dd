// Writes small .xlsx files for the tests.
import { crc32, deflateRawSync } from "node:zlib";

const KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** `sheets` maps each name to its rows. */
export function workbook(sheets) {
  const cell = (value) =>
    typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const xml = (rows) =>
    `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`;
  const each = (write) => Object.keys(sheets).map(write).join("");
  const relation = (id, kind, target) => `<Relationship Id="r${id}" Type="${KINDS}/${kind}" Target="${target}"/>`;
  return zip([
    ["_rels/.rels", `<Relationships>${relation(0, "officeDocument", "xl/workbook.xml")}</Relationships>`],
    [
      "xl/workbook.xml",
      `<workbook><sheets>${each((name, id) => `<sheet name="${name}" r:id="r${id}"/>`)}</sheets></workbook>`,
    ],
    [
      "xl/_rels/workbook.xml.rels",
      `<Relationships>${each((_, id) => relation(id, "worksheet", `worksheets/${id}.xml`))}</Relationships>`,
    ],
    ...Object.values(sheets).map((rows, id) => [`xl/worksheets/${id}.xml`, xml(rows)]),
  ]);
}

const shorts = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);

function zip(files) {
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, text] of files) {
    const [name, data] = [Buffer.from(path), deflateRawSync(text)];
    const header = [
      shorts(20, 0, 8, 0, 33),
      longs(crc32(text), data.length, Buffer.byteLength(text)),
      shorts(name.length, 0),
    ];
    directory = Buffer.concat([
      directory,
      longs(0x02014b50),
      shorts(20),
      ...header,
      shorts(0, 0, 0),
      longs(0, body.length),
      name,
    ]);
    body = Buffer.concat([body, longs(0x04034b50), ...header, name, data]);
  }
  const end = [
    longs(0x06054b50),
    shorts(0, 0, files.length, files.length),
    longs(directory.length, body.length),
    shorts(0),
  ];
  return Buffer.concat([body, directory, ...end]);
}
