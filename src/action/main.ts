import { setFailed } from "@actions/core";

setFailed("The version flow is not connected yet.");
