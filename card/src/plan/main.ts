/** The card's `plan` view, which the card loads when it first shows one. */
import { PLAN_TAG } from "../config";
import { SunAlmanacPlan } from "./element";

if (!customElements.get(PLAN_TAG)) customElements.define(PLAN_TAG, SunAlmanacPlan);
