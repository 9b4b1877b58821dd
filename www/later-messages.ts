// Importing this adds the English messages that the first load does without.
import laterMessages from "#later.ftl";
import { english } from "./language";

english.add(laterMessages);
