import { firstOccurrence } from "../../exercises/first-occurrence/first-occurrence.ts";
import { testPositions } from "../support/positions.ts";

testPositions(firstOccurrence, (pattern, text) => text.indexOf(pattern));
