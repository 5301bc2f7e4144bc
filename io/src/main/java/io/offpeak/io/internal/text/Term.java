package io.offpeak.io.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A meaning, with the words that have it in the languages that we know. The meanings that several
 * readers share are all here. Words are spelled as {@link Words#key} has them.
 */
public final class Term {
  public static final Term JOB =
      of("jobs?|task|order|operation|product|part|item|auftrag|tache|tarefa|tarea|trabajo");
  public static final Term PRODUCT =
      of(
          "product|part|item|article|sku|material|routing|route|recipe|artikel\\w*|teil|produ[ck]?to?|produit");
  public static final Term MACHINE =
      of(
          "machines?|resources?|work ?(?:cent(?:er|re)|ctr|station)s?|postes?|stations?|equipment|maschinen?|anlagen?"
              + "|arbeitsplatze?|maquinas?|macchin[ae]|recursos?|ressources?|maskin(?:er)?");
  public static final Term NAME = of("names?|nom|nome|nombre|naam|bezeichnung");
  public static final Term ID = of("ids?|no|nr|number|index|code");
  public static final Term TYPE =
      of("types?|kind|class|category|group|family|pool|typ|art|tipo|\\w*gruppe|groupe|grupo");
  public static final Term QUANTITY =
      of(
          "quantity|qty|count|copies|pieces|pcs|amount|(?:number|no|nr) of (?!hours|minutes|slots)\\w+"
              + "|anzahl|anz|menge|stuck|stuckzahl|stk|quantite|qte|quantidade|qtde?|cantidad|quantita|qta"
              + "|aantal|antall?|ilosc|pocet|maara|kpl");
  public static final Term POWER = of("power|\\w*leistung|puissance|potencia|potenza|vermogen");
  public static final Term ENERGY = of("consumption|energy|energie|energia|verbrauch|consumo");
  public static final Term UNIT = of("units?|uom|einheit|eenheid|unite|unidade?");
  public static final Term PRICE =
      of(
          "\\w*(?:price|prices|preis|preise|prijs|pris|hinta)|prix|precio|preco|prezzo|cena|cost|tariff?"
              + "|rate|lb?mp|rrp|spp|pld|mcp|smp|[km]wh");

  /** What a number may measure that is neither a duration nor a power. */
  public static final Term OTHER_MEASURE =
      of(
          "maximum|limit|count|capacity|size|weight|mass|volume|width|height|diameter|area|costs?|price|wage|hourly"
              + "|labou?r|age|year|rpm|temperature|pressure|voltage|current|level|rank|score|percent|operators?"
              + "|lead|delivery|shipping|transport|travel|wait(?:ing)?|queue|arrival|delay|slack|lateness"
              + "|liefer\\w*|durchlauf\\w*|kapazitat|gewicht|kosten|stundensatz|delai|peso|units|stock|throughput|output");

  public static final Term TIME =
      of("\\w*date|\\w*time|timestamp|datum|zeit\\w*|uhrzeit|fecha|data|start|from|mtu|hour|day");
  public static final Term START = of("\\w*(?:start|begin)\\w*|from|von|fra|van|od|debut|inicio");
  public static final Term END =
      of("\\w*end(?:time|date|ing)\\w*|end|ende|to|till?|until|bis|tot|fin|fim|he");
  public static final Term VALID = of("valid\\w*|effective|gultig\\w*");

  /** When a row was written, and not when it holds. */
  public static final Term ISSUED =
      of("\\w*(?:publi|creat|updat|modif|changed|issued|export|version)\\w*");

  public static final Term YEAR = of("year|jahr|annee|ano|anno|jaar|rok");
  public static final Term MONTH = of("months?|monate?|mois|mes|meses|mese|mesi|maand(?:en)?");
  public static final Term SEASON = of("seasons?|saison|temporada|estacao|stagione|" + MONTH);
  public static final Term WEEKDAY =
      of("week ?days?|dow|days? ?(?:of ?)?(?:the ?)?week|wochentage?");
  public static final Term DAY = of("(?<!of )days?|tage?|jours?|dias?|giorn[oi]|dag(?:en|ar)?");
  public static final Term DAYS = of(DAY + "|daytype|" + WEEKDAY);
  public static final Term HOUR =
      of(
          "\\w*hour(?:ending|beginning)?|hours|hr|he|h|stunde|heure|hora|ora|uur|godzina|hodina|timme|tunti");
  public static final Term MINUTE = of("minute|min|minuto");

  /** A count of slots, as "Settlement Period", "SP" or "MTU" (market time unit). */
  public static final Term PERIOD =
      of("\\w*period[eo]?|\\w*interval|slot|quarter|sp|mtu|block|position|step|t");

  public static final Term ACTIVE = of("active|enabled|aktiv|actif|activo|ativo");
  public static final Term YES = of("yes|y|x|true|ja|oui|sim|si|wahr|1|1 0");
  public static final Term NO = of("no|n|false|nein|non|nao|nee|falsch|0|0 0");
  public static final Term ALL = of("all|any|every|alle|tou(?:te)?s|tod[ao]s|tutt[ei]");
  public static final Term OPEN =
      of(
          "open|opened|on|available|work|working|work(?:ing)? ?day|shift|overtime|offen|geoffnet|verfugbar|schicht"
              + "|arbeitstag|ouverte?|abert[oa]|abiert[oa]|apert[oa]|oppen|oppet");
  public static final Term CLOSED =
      of(
          "(?<!no |without )(?:closed?|closures?|(?:day )?off|unavailab\\w+|no[nt] ?(?:available|working)(?: day)?|blocked|down|downtime"
              + "|shutdown|outage|maintenance|repair|(?:lunch )?break|lunch|(?:public |bank )?holidays?|geschlossen"
              + "|gesperrt|(?:mittags)?pause|wartung|stillstand|feiertage?|betriebsferien|fermee?|ferie|fechad[oa]"
              + "|feriados?|manutencao|cerrad[oa]|festivos?|mantenimiento|chius[oa]|manutenzione|gesloten|dicht"
              + "|stangd|stangt)");

  /** The status of a row that may no longer count. */
  public static final Term VOID =
      of(
          "cancell?ed|finished|done|completed?|closed|scrapped|deleted|obsolete|inactive|disabled|retired|on hold"
              + "|down|out of (?:service|order)|storniert|erledigt|fertig|abgeschlossen|annulee?|terminee?|cancelad[oa]|concluid[oa]");

  public static final Term TOTAL =
      of(
          "(?:grand |sub ?|sous )?totals?|sum|\\w*summe|(?:ins)?gesamt|somme|totale|(?:sub)?totaal|summ?a"
              + "|soma|totalt|i alt|razem|celkem|yhteensa");
  public static final Term STATISTIC =
      of(
          TOTAL
              + "|average|avg|mean|median|min|max|minimum|maximum|mittelwert|durchschnitt"
              + "|(?:off ?)?peak(?:load)?|base(?:load)?");

  private final String words;

  /** Compiled on first use, since a short run needs few. Two threads would compile the same. */
  private volatile @Nullable Pattern pattern;

  private Term(String words) {
    this.words = words;
  }

  /** Takes a regular expression, which may hold other terms. */
  public static Term of(String words) {
    return new Term(words);
  }

  /** Finds this term's words within a key, as whole words. */
  public Matcher matcher(String key) {
    Pattern compiled = pattern;
    if (compiled == null) {
      compiled = Pattern.compile("(?<![^ ])" + this + "(?![^ ])");
      pattern = compiled;
    }
    return compiled.matcher(key);
  }

  /** Tells whether a text means this and nothing more. */
  public boolean is(String text) {
    return matcher(Words.key(text)).matches();
  }

  public boolean isIn(String text) {
    return matcher(Words.key(text)).find();
  }

  @Override
  public String toString() {
    return "(?:" + words + ")";
  }
}
