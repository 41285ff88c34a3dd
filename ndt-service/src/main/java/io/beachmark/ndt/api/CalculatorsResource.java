package io.beachmark.ndt.api;

import io.beachmark.kit.calculators.CalculatorRoutes;
import jakarta.ws.rs.Path;

/** The calculators for inspections. */
@Path(CalculatorsResource.PREFIX)
class CalculatorsResource extends CalculatorRoutes {
    static final String PREFIX = "/api/v1/ndt";

    CalculatorsResource() {
        super(PREFIX);
    }
}
