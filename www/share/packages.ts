// The one file with the teacher's settings in it, alone or in a SCORM 1.2 package.
import { strToU8, zipSync } from "fflate";
import type { Settings } from "#types";
import { element } from "../dom";
import { asWholePage, toLink } from "../settings";
import { keptSource } from "../site/baked";

const PAGE = "esa-explorer.html";

/** `offlineFile` is where the site has the one file. The one file itself has kept its own source. */
async function bakedPage(settings: Settings, offlineFile: string | undefined, isScorm: boolean): Promise<string> {
  const source = keptSource() ?? (await (await fetch(offlineFile ?? PAGE)).text());
  // A host may answer with a page of its own, such as one to log in.
  if (!source.includes('<pre id="licences"')) throw new Error(`${PAGE} is missing.`);
  const main = element("main", { "data-settings": toLink(settings), "data-scorm": isScorm });
  return source.replace(/<main\b[^>]*>/, () => main.outerHTML.replace("</main>", ""));
}

export async function oneFile(settings: Settings, offlineFile: string | undefined): Promise<Blob> {
  return new Blob([await bakedPage(asWholePage(settings), offlineFile, false)], {
    type: "text/html",
  });
}

/** `passMark` is the least score that passes, from 0 to 100. */
export async function scormPackage(
  settings: Settings,
  offlineFile: string | undefined,
  passMark: number | undefined,
): Promise<Blob> {
  const page = await bakedPage({ ...settings, embed: "1" }, offlineFile, true);
  const zip = zipSync({ "imsmanifest.xml": strToU8(manifest(settings.heading, passMark)), [PAGE]: strToU8(page) });
  return new Blob([zip], { type: "application/zip" });
}

function manifest(heading: string, passMark: number | undefined): string {
  // XML has no way to write control characters, and the schema allows a title 200 letters.
  const letters = [...heading.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ").trim()].slice(0, 200);
  const title =
    letters.join("").replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;") || "ESA Explorer";
  const masteryScore = passMark === undefined ? "" : `<adlcp:masteryscore>${passMark}</adlcp:masteryscore>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="esa-explorer" version="1.0"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${title}</title>
      <item identifier="item" identifierref="page">
        <title>${title}</title>${masteryScore}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${PAGE}">
      <file href="${PAGE}"/>
    </resource>
  </resources>
</manifest>
`;
}
