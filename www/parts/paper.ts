/** The paper that the model is from. */
export const PAPER = {
  title: "Open Location Management in Automated Warehousing Systems",
  report: "ERIM Report ERS-2009-004-LIS",
  year: "2009",
  address: "http://hdl.handle.net/1765/14615",
};
