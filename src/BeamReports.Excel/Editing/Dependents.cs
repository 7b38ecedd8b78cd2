using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Calculation;
using Place = (BeamReports.Excel.Files.Calculation.FormulaSheet Sheet, int Row, int Column);
using Reader = (BeamReports.Excel.Files.Calculation.FormulaSheet Sheet,
    BeamReports.Excel.Files.Calculation.StoredFormula Formula);

namespace BeamReports.Excel.Editing;

/// <summary>Finds the formulas whose values follow from given cells, directly or through others.</summary>
internal sealed class Dependents
{
    private readonly Dictionary<Place, List<Reader>> ofCells = [];
    private readonly Dictionary<(FormulaSheet Sheet, Area Area), List<Reader>> ofRanges = [];
    private readonly List<Reader> ofAnything = [];

    public Dependents(WorkbookFormulas formulas)
    {
        foreach (Reader reader in formulas.Sheets.SelectMany(sheet => sheet.Formulas.Select(each => (sheet, each))))
        {
            FormulaSurvey? survey = FormulaSurvey.Of(reader.Formula, reader.Sheet.Grid.Name, formulas.Names);
            if (survey is null || survey.Functions.Overlaps(["INDIRECT", "OFFSET"]))
            {
                ofAnything.Add(reader);
            }

            foreach ((string name, Area area) in survey?.References ?? [])
            {
                if (formulas.Named(name) is { } sheet)
                {
                    ReadersOf(sheet, area).Add(reader);
                }
            }
        }
    }

    public HashSet<Reader> Of(IEnumerable<Place> changed)
    {
        HashSet<Reader> found = [];
        Queue<Place> waiting = new(changed);
        ofAnything.ForEach(Note);
        while (waiting.TryDequeue(out Place place))
        {
            ofCells.GetValueOrDefault(place)?.ForEach(Note);
            foreach ((FormulaSheet Sheet, Area Area) range in ofRanges.Keys)
            {
                if (range.Sheet == place.Sheet && range.Area.Contains(place.Row, place.Column))
                {
                    ofRanges[range].ForEach(Note);
                    ofRanges.Remove(range);
                }
            }
        }

        return found;

        void Note(Reader reader)
        {
            foreach ((int row, int column) in found.Add(reader) ? reader.Formula.Cells.Places() : [])
            {
                waiting.Enqueue((reader.Sheet, row, column));
            }
        }
    }

    private List<Reader> ReadersOf(FormulaSheet sheet, Area area) =>
        area.IsOneCell ? ListIn(ofCells, (sheet, area.Top, area.Left)) : ListIn(ofRanges, (sheet, area));

    private static List<Reader> ListIn<TKey>(Dictionary<TKey, List<Reader>> readers, TKey key)
        where TKey : notnull
    {
        readers.TryAdd(key, []);
        return readers[key];
    }
}
