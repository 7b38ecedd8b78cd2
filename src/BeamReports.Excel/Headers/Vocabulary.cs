using BeamReports.Excel.Parsing;

namespace BeamReports.Excel.Headers;

/// <summary>Tells what a header means from its words. One word that is not known leaves the header unread.</summary>
internal static class Vocabulary
{
    private const string OfSection = "Section Size Transverse Design Concrete";
    private const string OfBars = "Bars Working Longitudinal Section Design";
    private const string OfStirrups = "Bars Transverse Shear Stirrups Support Span Middle Section";
    private const string OfMaterial = "Class Mark Material Strength Kind";
    private const string OfEffort = "Effort Max Design Value Force Section";
    private const string AnyStirrups = "Stirrups|Transverse|Shear";
    private const string AnyBottom = "Bottom|Span|Middle";
    private const string AnyTop = "Top|Support";
    private const string FromLeftEnd = "From To Left Support End Start Force Point Load";

    /// <summary>The first rule that fits is taken.</summary>
    private static readonly HeaderRule[] Rules =
    [
        new(Role.Parameter, "Parameter", "Name"),
        new(Field.Mark, "Mark|Element"),
        new(Field.Mark, "Mark", "Position Ordinal Name Drawing Kind"),
        new(Field.Mark, "Element Ordinal"),
        new(Role.Position, "Position", "Ordinal"),
        new(Role.Name, "Name", "Load"),
        new(Role.Drawing, "Drawing", "Ordinal Mark"),
        new(Role.Ordinal, "Ordinal"),
        new(Field.Note, "Note"),
        new(Role.Harmless, "Storey|Axes|Floor", "Ordinal Bottom Top Mark Distance"),
        new(Role.Harmless, "Count Element|Total|Storey", "Total Storey"),
        new(Role.Harmless, "Mass", "Unit Total Count Steel Concrete Bars Profile"),
        new(Role.Harmless, "Volume", "Unit Total Count Steel Concrete Bars Material"),

        new(Role.SpanCount, "Count Span"),
        new(Role.ClearSpan, "Clear Span|Length|Distance", "Size"),
        new(Role.ClearSpan, "Clear Width", "Size"),
        new(Field.Spans, "Span", "Length Design Size Axes Value Spacing"),
        new(Field.Spans, "Length Design|Axes", "Size"),
        new(Field.Spans, "Distance Spacing Support"),
        new(Role.Length, "Length", "Total Size Span"),
        new(Role.LeftOverhang, "Overhang Left", "Length Span Size LetterA"),
        new(Role.RightOverhang, "Overhang", "Right Length Span Size LetterA"),
        new(Field.LeftEnd, "Left Support|End|Scheme|Bearing", "Kind"),
        new(Field.LeftEnd, "Start Support|Scheme|Bearing", "Kind"),
        new(Field.RightEnd, "Right Support|End|Scheme|Bearing", "Kind"),
        new(Field.Bearing, "Bearing|Support Length|Height|Width|Area"),
        new(Role.Scheme, "Scheme|Bearing|Support", "Kind Design End Service"),
        new(Field.RoomHeight, "Height Room"),

        new(Role.Sizes, "Width Height", $"{OfSection} Length Span Web LetterX"),
        new(Role.Sizes, "Width Thickness Flange", $"{OfSection} Top LetterX"),
        new(Field.BottomFlangeWidth, "Width Flange Bottom", OfSection),
        new(Field.BottomFlangeThickness, "Thickness|Height Flange Bottom", OfSection),
        new(Field.TopFlangeWidth, "Width Flange", $"{OfSection} Top"),
        new(Field.TopFlangeThickness, "Thickness|Height Flange", $"{OfSection} Top"),
        new(Field.Width, "Width", $"{OfSection} Web"),
        new(Field.Width, "Thickness Web", OfSection),
        new(Field.Height, "Height", "Section Size Transverse Concrete Total"),
        new(Role.Kind, "Kind", "Profile Section"),
        new(Field.Section, "Section|Profile|Size", "Transverse Ordinal Mark Steel Name Drawing"),

        new(Field.StirrupRebar, $"Class|Mark|Steel|Material {AnyStirrups}", OfStirrups),
        new(Field.Rebar, "Class|Mark|Material Bars|Working|Longitudinal", $"{OfBars} Steel {AnyBottom} {AnyTop}"),
        new(Field.Rebar, $"Class {AnyBottom}|{AnyTop}"),
        new(Field.Material, "Concrete", $"{OfMaterial} Steel"),
        new(Role.Steel, "Steel", $"{OfMaterial} Name"),
        new(Field.Material, "Material", $"{OfMaterial} Name"),
        new(Role.Class, "Class", "Strength"),
        new(Field.ElasticModulus, "Modulus", "Material Steel"),
        new(Field.Inertia, "Inertia", "Moment Section"),
        new(Field.SectionModulus, "Moment Strength", "Section"),
        new(Field.Strength, "Design Strength", "Material Steel"),

        new(Field.TopBarOffset, $"LetterA {AnyTop}", $"{OfBars} Size Distance To From Centroid"),
        new(Field.TopBarOffset, "Distance|Cover Centroid|Axes Top", $"{OfBars} To From LetterA"),
        new(Field.TopBarOffset, "Distance Bars Top", $"{OfBars} To From LetterA"),
        new(Field.BottomBarOffset, "Distance|Cover|To Centroid|Axes", $"{OfBars} From Bottom LetterA"),
        new(Field.BottomBarOffset, "Distance Bars", $"{OfBars} To From Bottom LetterA"),
        new(Field.Cover, "Cover", $"{OfBars} Size Thickness Concrete Bottom Top Clear Characteristic LetterA To"),
        new(Field.BottomBarOffset, "LetterA Bottom|Bars|Working|Section|Size", OfBars),
        new(Role.LetterA, "LetterA"),

        new(Role.StirrupLegs, "Legs", $"{OfStirrups} Count"),
        new(Field.Stirrups, $"Diameter Spacing {AnyStirrups}", $"{OfStirrups} Count Legs Class"),
        new(Role.StirrupLegs, $"Count {AnyStirrups}", OfStirrups),
        new(Role.StirrupDiameter, $"Diameter|Size {AnyStirrups}", OfStirrups),
        new(Role.StirrupSpacing, $"Spacing {AnyStirrups}", OfStirrups),
        new(Field.Stirrups, "Stirrups|Transverse", "Bars Shear Support Span Middle"),
        new(Field.Stirrups, "Shear Bars"),
        new(Field.TopBars, $"Count Diameter {AnyTop}", $"{OfBars} Class"),
        new(Field.BottomBars, "Count Diameter", $"{OfBars} {AnyBottom} Class"),
        new(Role.TopArea, $"Area Bars {AnyTop}", OfBars),
        new(Role.BottomArea, "Area Bars", $"{OfBars} {AnyBottom}"),
        new(Role.TopCount, $"Count {AnyTop} Bars|Top", OfBars),
        new(Role.TopDiameter, $"Diameter|Size {AnyTop}", OfBars),
        new(Role.BottomCount, "Count Bars|Working|Bottom|Longitudinal", $"{OfBars} {AnyBottom}"),
        new(Role.BottomDiameter, "Diameter|Size Bars|Working|Bottom|Longitudinal", $"{OfBars} {AnyBottom}"),
        new(Field.TopBars, "Top", $"{OfBars} Support Steel"),
        new(Field.TopBars, "Support Bars|Working", $"{OfBars} Steel"),
        new(Field.BottomBars, "Bars|Working|Bottom|Longitudinal", $"{OfBars} {AnyBottom} Steel"),
        new(Role.Count, "Count"),
        new(Role.Diameter, "Diameter"),

        new(Field.BottomBracing, "Bracing Bottom", "Spacing Length Flange Distance Span"),
        new(Field.Bracing, "Bracing", "Spacing Length Flange Top Distance Design Span"),
        new(Field.BottomBracing, "Scheme Flange Bottom", "Spacing"),
        new(Field.Bracing, "Scheme Flange", "Spacing Top"),
        new(Field.Stiffeners, "Stiffeners", "Web Spacing Transverse"),
        new(Field.TributaryWidth, "Tributary", "Width Area Load Spacing"),
        new(Field.TributaryWidth, "Load Width"),
        new(Field.TributaryWidth, "Spacing Element", "Distance Width LetterA"),
        new(Role.Spacing, "Spacing", "Width LetterA"),

        new(Field.LiveLimit, "Limit Deflection Live", "Load From"),
        new(Field.Limit, "Limit Deflection", "Total Max Value"),
        new(Field.Limit, "Extra Deflection"),
        new(Field.Camber, "Camber"),
        new(Field.Humidity, "Humidity"),
        new(Field.ServiceFactor, "Factor Service", "Scheme"),
        new(Field.CombinationFactor, "Factor Combination", "Load"),
        new(Field.SelfWeight, "Own Weight"),

        new(Field.TwistingMoment, "Torque", $"{OfEffort} Moment"),
        new(Field.Moment, "Moment", $"{OfEffort} Span"),
        new(Field.Shear, "Shear", $"{OfEffort} Transverse Support"),
        new(Field.Shear, "Transverse Force|Effort", $"{OfEffort} Support"),
        new(Field.Axial, "Axial", $"{OfEffort} Longitudinal"),
        new(Field.Axial, "Longitudinal Force|Effort", OfEffort),

        new(Role.Distance, "Distance|LetterX", $"{FromLeftEnd} LetterA"),
        new(Role.Distance, "LetterA Force|Point", FromLeftEnd),
        new(Role.Distance, "From Left|Support", "End LetterA"),
        new(Role.Distance, "Position Force|Point|Load"),
        new(Role.From, "From|Start", "Load Section LetterX"),
        new(Role.To, "To|End", "Load Section LetterX"),
        new(Role.Units, "Unit"),
        new(Field.Case, "Case", "Load Kind"),
        new(Field.Type, "Kind|Scheme Load"),
    ];

    public static Meaning? Find(HeaderWords words)
    {
        if (words.HasUnknownWord)
        {
            return null;
        }

        // A symbol may only echo the words, in its author's own choice of letter: "Шаг балок b".
        Meaning? meaning = Find(words.All, words);
        if (meaning is null && words.Spelled.Any(notion => notion != Notion.Element))
        {
            meaning = MayDropSymbols(words) ? Find(words.Spelled, words) : null;
        }

        // A class of bars in the header of anything else would be lost.
        bool isOfBars = meaning is not null && (meaning.Role is >= Role.BottomCount and <= Role.StirrupSpacing
            || meaning.Field?.IsAnyOf(Field.BottomBars, Field.TopBars, Field.Stirrups) == true);
        meaning = words.Rebar is null || isOfBars ? meaning : null;
        return meaning is null ? null : Numbered(meaning, words.Index);
    }

    private static bool MayDropSymbols(HeaderWords words)
    {
        Notion[] symbols = [.. words.All.Except(words.Spelled)];
        Notion[] weighty = [Notion.Design, Notion.Flange, Notion.Top, Notion.Factor, Notion.Moment, Notion.Torque];
        return !symbols.Intersect(weighty).Any() && !(words.Has(Notion.Load) && words.Has(Notion.Shear));
    }

    private static Meaning? Find(IReadOnlyList<Notion> notions, HeaderWords words)
    {
        if (IsMassByWeight(notions, words.Unit))
        {
            return Role.Harmless;
        }

        if (LoadHeadings.Find(notions, words) is { } load)
        {
            return load;
        }

        Meaning? meaning = Array.Find(Rules, rule => rule.Fits(notions))?.Meaning;
        return meaning is null ? null : Refine(meaning, notions, words.Unit);
    }

    /// <summary>"Вес, кг" is the member's mass, but "Вес, кН" may be a load.</summary>
    private static bool IsMassByWeight(IReadOnlyList<Notion> notions, Measure? unit) =>
        notions.Contains(Notion.Weight)
        && unit is { IsMass: true, Length: 0 }
        && notions.All(notion => notion is Notion.Weight or Notion.Unit or Notion.Total or Notion.Element);

    private static Meaning? Refine(Meaning meaning, IReadOnlyList<Notion> notions, Measure? unit)
    {
        bool isLength = unit is { Force: 0, Length: 1 };
        bool isArea = unit is { Force: 0, Length: 2 };
        return meaning switch
        {
            { Role: Role.Sizes } => meaning with { Sizes = SizesIn(notions) },
            { Role: Role.Scheme } when isLength => notions.Contains(Notion.Bearing) ? Field.Bearing : (Meaning?)null,
            _ when isArea && meaning.Field == Field.BottomBars => Role.BottomArea,
            _ when isArea && meaning.Field == Field.TopBars => Role.TopArea,
            _ when isArea && meaning.Field?.IsAnyOf(Field.TributaryWidth, Field.Stirrups, Field.Bearing) == true =>
                null,
            { Role: Role.Harmless } when unit is { Force: not 0, IsMass: false } or { Force: 1, Length: -2 } => null,
            { Role: Role.Harmless } when notions.Contains(Notion.Distance) && isLength => null,
            { NamesRow: true } when unit is not null => null,
            _ => meaning,
        };
    }

    private static Field[] SizesIn(IReadOnlyList<Notion> notions)
    {
        bool ofFlange = notions.Contains(Notion.Flange);
        IEnumerable<Field?> fields = notions.Select(notion => notion switch
        {
            Notion.Width => ofFlange ? Field.TopFlangeWidth : Field.Width,
            Notion.Height => Field.Height,
            Notion.Thickness => Field.TopFlangeThickness,
            Notion.Length or Notion.Span => Field.Spans,
            _ => (Field?)null,
        });
        return [.. fields.OfType<Field>().Distinct()];
    }

    /// <summary>A number belongs only to what a beam can have several of.</summary>
    private static Meaning? Numbered(Meaning meaning, int index) => meaning switch
    {
        _ when index == 0 => meaning,
        _ when meaning.Field == Field.Spans || meaning.Role == Role.Length =>
            new Meaning(Role.NumberedSpan) { Index = index },
        { Role: Role.Load or Role.LoadFactor or Role.Distance or Role.LetterA } => meaning with { Index = index },
        { Role: Role.StirrupSpacing or Role.Spacing or Role.Harmless } => meaning,
        _ => null,
    };
}
