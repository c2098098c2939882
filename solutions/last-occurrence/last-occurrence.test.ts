import { lastOccurrence } from "../../exercises/last-occurrence/last-occurrence.ts";
import { testPositions } from "../support/positions.ts";

testPositions(lastOccurrence, (pattern, text) => text.lastIndexOf(pattern));
