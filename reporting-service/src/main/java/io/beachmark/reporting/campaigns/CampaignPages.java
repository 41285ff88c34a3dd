package io.beachmark.reporting.campaigns;

import io.beachmark.kit.access.Roles;
import io.beachmark.kit.http.Choices;
import io.beachmark.mechanics.sn.Reliability;
import io.beachmark.reporting.ui.Listing;
import io.beachmark.reporting.ui.Search;
import io.beachmark.results.CampaignFits.Fit;
import io.beachmark.results.CampaignResult;
import io.beachmark.results.CampaignSummary;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Serves the list of campaigns and the page of each. */
@Path("/campaigns")
@RolesAllowed(Roles.VIEWER)
@Produces(MediaType.TEXT_HTML)
@Blocking
class CampaignPages {

    private static final int ROWS_PER_PAGE = 50;

    private final CampaignResults campaigns;

    CampaignPages(CampaignResults campaigns) {
        this.campaigns = campaigns;
    }

    @CheckedTemplate(basePath = "campaigns")
    static class Templates {
        static native TemplateInstance list(Listing<CampaignRow> rows, String search);

        static native TemplateInstance campaign(CampaignView view, boolean paging);
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String q, UriInfo request) {
        Search search = new Search(q);
        List<CampaignSummary> matches =
                campaigns.summaries().stream()
                        .filter(campaign -> search.matches(campaign.name(), campaign.credit()))
                        .sorted(
                                Comparator.comparing(
                                        (CampaignSummary campaign) -> campaign.running() == 0))
                        .toList();
        return Templates.list(
                Listing.of(matches, ROWS_PER_PAGE, request).map(CampaignRow::new), search.text());
    }

    @GET
    @Path("{name}")
    public TemplateInstance campaign(
            String name,
            @RestQuery @Nullable String fit,
            @RestQuery @Nullable String hypothesis,
            @RestQuery @Nullable String survivalPercent,
            @RestQuery @Nullable String confidencePercent,
            UriInfo request) {
        Reliability reliability = Reliability.parse(survivalPercent, confidencePercent);
        CampaignResult result = campaigns.result(name, reliability);
        CampaignView view =
                new CampaignView(
                        result,
                        reliability,
                        Choices.of("fit", fit, Fit.class),
                        Objects.requireNonNullElse(hypothesis, ""),
                        Listing.of(result.specimens(), ROWS_PER_PAGE, request));
        return Templates.campaign(view, request.getQueryParameters().containsKey("page"));
    }
}
