using BeamReports.Excel.Files;
using BeamReports.Excel.Headers;
using BeamReports.Excel.Layout;
using BeamReports.Excel.Tables;

namespace BeamReports.Excel.Reading;

/// <summary>Tells what kind of rows a table holds where its sheet's name does not.</summary>
internal static class TableKinds
{
    public static FoundTable? ByHeaders(TableArea area)
    {
        if (!area.IsDocumented && !HoldsNumbers(area))
        {
            return null;
        }

        if (ByDocumentedHeaders(area) is { } documented)
        {
            return new FoundTable(documented, area) { IsGuessed = !area.Names(Field.Mark) };
        }

        return ByMeanings(area) is { } guessed ? new FoundTable(guessed, area) { IsGuessed = true } : null;
    }

    public static SheetLayout? ByCloseName(string name)
    {
        string key = Spelling.Key(name);
        bool IsClose(SheetLayout layout, string known) => Spelling.IsClose(key, known)
            || (!layout.HoldsMembers && key.StartsWith(known, StringComparison.Ordinal));

        return SheetLayout.All.Where(layout => layout != SheetLayout.Forces).FirstOrDefault(layout =>
            IsClose(layout, Spelling.Key(layout.Name.English)) || IsClose(layout, Spelling.Key(layout.Name.Russian)));
    }

    /// <summary>A list of bars or of rolled steel has marks, lengths and sections too, but no loads.</summary>
    public static bool DescribesBeams(TableArea area) => HasSection(area) && (HasLoads(area) || HasForces(area));

    private static SheetLayout? ByDocumentedHeaders(TableArea area)
    {
        int known = area.Headings.Count(heading => heading.Match is not null);
        bool hasMark = area.Names(Field.Mark);
        if (!hasMark && known < 4)
        {
            return null;
        }

        if (area.Names(Field.CrackSpacing) || (area.Names(Field.Torque) && area.Names(Field.Shape)))
        {
            return SheetLayout.Torsion;
        }

        if (area.Names(Field.Spans) && (known >= 3 || area.View.Source.Csv is not null))
        {
            return SheetLayout.Beams;
        }

        // Engineers keep a table of floor loads, with a case and a value but no mark, beside their beams.
        return area switch
        {
            _ when (!hasMark && !area.Names(Field.X)) || HasForces(area) => null,
            _ when area.Names(Field.Case) && area.Names(Field.Value, Field.X) => SheetLayout.Loads,
            _ when area.Names(Field.Type) && area.Names(Field.X) && !HasLoads(area) => SheetLayout.Joints,
            _ when area.Names(Field.X) && area.Names(Field.EndX) && !HasLoads(area) => SheetLayout.Segments,
            _ => known >= 5 && hasMark && HasSection(area) && area.Names(Field.Permanent, Field.ElasticModulus)
                ? SheetLayout.Beams
                : null,
        };
    }

    private static SheetLayout? ByMeanings(TableArea area)
    {
        bool hasLength =
            area.Has(Field.Spans, Field.Length) || area.Has(Role.Length, Role.NumberedSpan, Role.ClearSpan);
        bool hasMaterial = area.Has(Field.Material, Field.ElasticModulus) || area.Has(Role.Steel, Role.Class);
        bool isNamed = area.HasMark || area.View.IsTurned;
        if (HasSection(area) && (hasMaterial || (isNamed && (hasLength || HasLoads(area)))))
        {
            return hasLength || HasLoads(area) || HasForces(area) ? SheetLayout.Beams : null;
        }

        if (!area.Has(Field.Mark) && !area.Has(Role.Position))
        {
            return null;
        }

        if (HasForces(area))
        {
            return SheetLayout.Forces;
        }

        return hasLength ? SheetLayout.Beams : HasLoads(area) ? SheetLayout.Loads : null;
    }

    /// <summary>A page of help has rows that look like headers, with only words under them.</summary>
    private static bool HoldsNumbers(TableArea area) => area.Headings.Any(heading => heading.IsSubstantive
        && area.Sample(heading.Column).Any(cell => cell.StartsWithDigit && cell.Shown.Count(char.IsLetter) < 6));

    private static bool HasSection(TableArea area) =>
        area.Has(Field.Section, Field.Width, Field.Height, Field.Inertia) || area.Has(Role.Sizes);

    private static bool HasLoads(TableArea area) =>
        Array.Exists(area.Headings, heading => heading.Meaning is { Role: Role.Load } or { Field.IsLoad: true })
        && (!area.Names(Field.Value) || area.Has(Field.Case, Field.Type));

    private static bool HasForces(TableArea area) => area.Has(Field.Moment);
}
