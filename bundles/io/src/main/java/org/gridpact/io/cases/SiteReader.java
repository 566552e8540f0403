package org.gridpact.io.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridpact.api.Place;
import org.gridpact.api.Settings;
import org.gridpact.api.asset.ComponentModel;
import org.gridpact.api.asset.NetworkModel;
import org.gridpact.api.model.Asset;
import org.gridpact.api.model.Choice;
import org.gridpact.api.model.Imbalance;
import org.gridpact.api.model.Link;
import org.gridpact.api.model.Site;
import org.gridpact.io.json.Node;
import org.gridpact.io.text.Limits;
import org.gridpact.io.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the sites and the links between them. */
final class SiteReader {
  static final String DEFAULT_NETWORK = "radial";

  private final Scope scope;
  private final SettingsReader settings;
  private final List<Site> sites = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Integer> siteLines = new LinkedHashMap<>();

  /** By site, where they are known: none for a single bus. */
  private final Map<String, Set<String>> buses = new HashMap<>();

  SiteReader(Scope scope, SettingsReader settings) {
    this.scope = scope;
    this.settings = settings;
  }

  List<Site> sites() {
    return sites;
  }

  List<Link> links() {
    return links;
  }

  void read(Node.Members root, Place place) {
    Place sitesPlace = Scope.below(place, "sites", root.values().getOrDefault("sites", root));
    Place linksPlace = Scope.below(place, "links", root.values().getOrDefault("links", root));
    int before = scope.faults.count();
    List<Node.Members> siteNodes = scope.objects(root.get("sites"), sitesPlace);
    List<Node.Members> linkNodes = scope.objects(root.get("links"), linksPlace);
    if (siteNodes.isEmpty() && linkNodes.isEmpty() && scope.faults.count() == before) {
      scope.faults.add(
          sitesPlace,
          "The case has no site.",
          "Add \"sites\": [{\"id\": ..., \"assets\": [...]}].");
    }
    if (!fits(siteNodes, linkNodes.size(), sitesPlace)) {
      return;
    }
    for (int i = 0; i < siteNodes.size() && !scope.faults.full(); i++) {
      site(siteNodes.get(i), identify(siteNodes.get(i), i, sitesPlace, siteLines));
    }
    Map<String, Integer> linkLines = new HashMap<>();
    for (int i = 0; i < linkNodes.size() && !scope.faults.full(); i++) {
      link(
          linkNodes.get(i),
          identify(linkNodes.get(i), i, linksPlace, linkLines),
          siteNodes.isEmpty());
    }
  }

  private boolean fits(List<Node.Members> siteNodes, int linkCount, Place place) {
    long parts = linkCount;
    for (Node.Members site : siteNodes) {
      parts += site.get("assets") instanceof Node.Items assets ? assets.values().size() : 1;
    }
    if (siteNodes.size() > Limits.SITES) {
      scope.faults.add(
          place,
          "There are "
              + Words.count(siteNodes.size())
              + " sites, and the limit is "
              + Words.count(Limits.SITES)
              + ".",
          "Split the case.");
      return false;
    }
    if (parts * scope.periods() > Limits.ASSET_PERIODS) {
      scope.faults.add(
          place,
          Words.count(parts)
              + " assets and links times "
              + Words.count(scope.periods())
              + " periods is more than the limit of "
              + Words.count(Limits.ASSET_PERIODS)
              + ".",
          "Shorten the horizon, lengthen its step, or split the case.");
      return false;
    }
    return true;
  }

  /** Checks that an object's id is new, and gives the object's place, by that id if it has one. */
  private Place identify(Node.Members object, int index, Place parent, Map<String, Integer> seen) {
    String id = SettingsReader.name(object.get("id"));
    Place byIndex = new Place(parent.file(), object.line(), parent.path() + "[" + index + "]");
    if (id == null) {
      return byIndex;
    }
    if (id.isBlank() || id.length() > Limits.ID_CHARACTERS || hasControl(id)) {
      scope.faults.add(
          byIndex,
          "The id " + Words.quote(id) + " cannot be used.",
          "Give it 1 to " + Limits.ID_CHARACTERS + " printable characters.");
      return byIndex;
    }
    Place place = Scope.below(parent, id, object);
    Integer earlier = seen.putIfAbsent(id, object.line());
    if (earlier != null) {
      scope.faults.add(
          place,
          "The id " + Words.quote(id) + " is already used on line " + earlier + ".",
          "Rename one of them.");
    }
    return place;
  }

  private static boolean hasControl(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (Character.isISOControl(id.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private void site(Node.Members object, Place place) {
    int before = scope.faults.count();
    Settings own = settings.read(object, Keys.SITE, place, "assets", "network");
    String id = own.has("id") ? own.text("id") : "";
    boolean remote = own.flag("remote");
    Node networkNode = object.get("network");
    Choice network =
        networkNode == null
            ? null
            : settings.choice(
                networkNode,
                NetworkModel.class,
                DEFAULT_NETWORK,
                Scope.below(place, "network", networkNode));
    if (network != null) {
      buses.put(
          id,
          new LinkedHashSet<>(
              scope
                  .providers
                  .get(NetworkModel.class, network.type(), place)
                  .buses(network.settings())));
    } else if (networkNode == null && !remote) {
      buses.put(id, Set.of());
    }
    Place assetsPlace =
        Scope.below(place, "assets", object.values().getOrDefault("assets", object));
    List<Node.Members> assetNodes = scope.objects(object.get("assets"), assetsPlace);
    if (remote && (networkNode != null || !assetNodes.isEmpty() || object.has("imbalance"))) {
      scope.faults.add(
          place,
          "A remote site has only an id here.",
          "Move the rest to its own case, or remove \"remote\".");
    } else if (!remote
        && !object.has("assets")
        && networkNode == null
        && scope.faults.count() == before) {
      scope.faults.add(
          place,
          "The key \"assets\" is missing.",
          "Add them, or \"remote\": true if the site runs on another machine.");
    }
    List<Asset> assets = new ArrayList<>();
    Map<String, Integer> assetLines = new HashMap<>();
    for (int i = 0; i < assetNodes.size() && !scope.faults.full(); i++) {
      Asset asset =
          asset(assetNodes.get(i), id, identify(assetNodes.get(i), i, assetsPlace, assetLines));
      if (asset != null) {
        assets.add(asset);
      }
    }
    Settings prices = own.has("imbalance") ? own.group("imbalance") : null;
    Imbalance imbalance =
        prices == null
            ? null
            : new Imbalance(prices.series("shortagePrice"), prices.series("surplusPrice"));
    sites.add(new Site(id, assets, network, imbalance, remote, place));
  }

  private @Nullable Asset asset(Node.Members object, String site, Place place) {
    Map<String, Node> ours = new HashMap<>(object.values());
    ours.keySet().retainAll(Set.of("id", "bus"));
    Settings own =
        settings.read(new Node.Members(object.line(), ours), List.of(Keys.ID, Keys.BUS), place);
    String bus = bus(own, "bus", site);
    Choice model = settings.choice(object, ComponentModel.class, null, place, "id", "bus");
    return model == null || !own.has("id")
        ? null
        : new Asset(own.text("id"), model.type(), bus, model.settings());
  }

  private @Nullable String bus(Settings own, String key, String site) {
    if (!own.has(key)) {
      return null;
    }
    String bus = own.text(key);
    Set<String> known = buses.get(site);
    if (known != null && !known.contains(bus)) {
      scope.faults.add(
          own.fault(
              key,
              "The site " + Words.quote(site) + " has no bus " + Words.quote(bus) + ".",
              known.isEmpty()
                  ? "Give the site a \"network\", or remove \"" + key + "\"."
                  : Words.suggest(bus, known, "buses")));
    }
    return bus;
  }

  private void link(Node.Members object, Place place, boolean endsAreRemote) {
    Settings own = settings.read(object, Keys.LINK, place);
    for (String end : List.of("from", "to")) {
      if (!own.has(end) || siteLines.containsKey(own.text(end))) {
        continue;
      }
      String site = own.text(end);
      if (endsAreRemote) {
        siteLines.put(site, object.line());
        sites.add(new Site(site, List.of(), null, null, true, own.place(end)));
      } else {
        scope.faults.add(
            own.fault(
                end,
                "There is no site " + Words.quote(site) + ".",
                Words.suggest(site, siteLines.keySet(), "sites")));
      }
    }
    if (!own.has("from") || !own.has("to")) {
      return;
    }
    String from = own.text("from");
    String to = own.text("to");
    if (from.equals(to)) {
      scope.faults.add(
          own.fault(
              "to",
              "The link leads from " + Words.quote(from) + " to itself.",
              "Name another site."));
    }
    String fromBus = bus(own, "fromBus", from);
    String toBus = bus(own, "toBus", to);
    if (own.has("id") && own.has("maxKw")) {
      links.add(
          new Link(
              own.text("id"),
              from,
              fromBus,
              to,
              toBus,
              own.series("maxKw"),
              own.series("maxKvar"),
              own.series("feePrice"),
              place));
    }
  }
}
