package io.beachmark.analysis.calculators;

import io.beachmark.kit.calculators.CalculatorRoutes;
import jakarta.ws.rs.Path;

/** Every calculator but those for inspections. */
@Path(CalculatorsResource.PREFIX)
class CalculatorsResource extends CalculatorRoutes {
    static final String PREFIX = "/api/v1/analysis";

    CalculatorsResource() {
        super(PREFIX);
    }
}
