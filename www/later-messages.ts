// The English messages that the first load has no use for. Whatever reaches the whole engine imports this.
import laterMessages from "#later.ftl";
import { english } from "./language";

english.add(laterMessages);
