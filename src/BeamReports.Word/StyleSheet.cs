using BeamReports.Core;
using BeamReports.Core.Report;

namespace BeamReports.Word;

/// <summary>The named styles, so that text pasted into another document takes on that document's look.</summary>
internal static class StyleSheet
{
    public const string Body = "BodyText";
    public const string Note = "SheetNote";
    public const string Working = "Working";
    public const string Formula = "Formula";
    public const string Clause = "Clause";
    public const string TableText = "TableText";
    public const string Caption = "Caption";
    public const string Contents = "TOC1";
    public const string Normal = "Normal";

    /// <summary>It has the metrics of the font that the sheets are measured in, and every office has it.</summary>
    public const string Font = "Times New Roman";

    public const string MathFont = "Cambria Math";

    public const int BulletList = 1;

    private const int HeadingLevels = 3;
    private const double BulletIndent = 4;

    public static string Heading(int level) => "Heading" + Measures.Whole(Math.Min(level + 1, HeadingLevels));

    public static W.Styles Styles(Typography type, Language language)
    {
        var font = new W.RunPropertiesBaseStyle
        {
            RunFonts = new() { Ascii = Font, HighAnsi = Font, ComplexScript = Font, EastAsia = Font },
            FontSize = new() { Val = Measures.HalfPoints(type.Body) },
            Languages = new() { Val = language == Language.Russian ? "ru-RU" : "en-GB" },
        };
        W.Style contents = Style(Contents, "toc 1", type.Body, 0.9, 0.9);
        contents.StyleParagraphProperties!.Tabs = new(new W.TabStop
        {
            Val = W.TabStopValues.Right,
            Leader = W.TabStopLeaderCharValues.Dot,
            Position = Measures.Twips(Block.PageWidth),
        });
        return new W.Styles(
        [
            new W.DocDefaults(new W.RunPropertiesDefault(font)),
            Style(Normal, Normal, type.Body, 0, 0),
            Style(Body, "Body Text", type.Body, 0, 1.3 * type.Air),
            Style(Note, "Sheet Note", type.Small, 0, 1.3 * type.Air),
            Style(Working, Working, type.Working, 0, 0),
            Style(Formula, Formula, type.Working, 0.3, 0.3),
            Style(Clause, Clause, type.Clause, 0, 0, Align.Right),
            Style(TableText, "Table Text", type.Small, 0, 0),
            Style(Caption, "caption", type.Small, type.Air, 2.5 * type.Air, Align.Centre),
            contents,
            .. Enumerable.Range(0, HeadingLevels).Select(level => HeadingStyle(level, type)),
        ]);
    }

    public static W.Numbering Numbering()
    {
        string indent = Measures.TwipsText(BulletIndent);
        var dash = new W.Level
        {
            LevelIndex = 0,
            NumberingFormat = new() { Val = W.NumberFormatValues.Bullet },
            LevelText = new() { Val = "–" },
            PreviousParagraphProperties = new() { Indentation = new() { Left = indent, Hanging = indent } },
        };
        return new W.Numbering(
            new W.AbstractNum(dash) { AbstractNumberId = BulletList },
            new W.NumberingInstance(new W.AbstractNumId { Val = BulletList }) { NumberID = BulletList });
    }

    /// <param name="hasContents">Its page numbers are fields, which Word must fill when it opens the file.</param>
    public static W.Settings Settings(Language language, bool hasContents)
    {
        var settings = new W.Settings();
        if (hasContents)
        {
            settings.AppendChild(new W.UpdateFieldsOnOpen { Val = true });
        }

        settings.AppendChild(new W.Compatibility(new W.CompatibilitySetting
        {
            Name = W.CompatSettingNameValues.CompatibilityMode,
            Uri = "http://schemas.microsoft.com/office/word",
            Val = "15",
        }));
        bool repeatsSign = language == Language.Russian;
        settings.AppendChild(new M.MathProperties(
            new M.MathFont { Val = MathFont },
            new M.BreakBinary
            {
                Val = repeatsSign ? M.BreakBinaryOperatorValues.Repeat : M.BreakBinaryOperatorValues.Before,
            },
            new M.DefaultJustification { Val = M.JustificationValues.Left }));
        return settings;
    }

    private static W.Style HeadingStyle(int level, Typography type)
    {
        (double size, double before, double after) = type.OfHeading(level);
        W.Style style = Style(Heading(level), "heading " + Measures.Whole(level + 1), size, before, after);
        style.StyleParagraphProperties!.KeepNext = new();
        style.StyleParagraphProperties.OutlineLevel = new() { Val = level };
        style.StyleRunProperties!.Bold = new();
        return style;
    }

    private static W.Style Style(
        string id, string name, double size, double before, double after, Align align = Align.Left) => new()
        {
            Type = W.StyleValues.Paragraph,
            StyleId = id,
            Default = id == Normal ? true : null,
            StyleName = new() { Val = name },
            BasedOn = id == Normal ? null : new() { Val = Normal },
            PrimaryStyle = new(),
            StyleParagraphProperties = new()
            {
                WidowControl = new(),
                SpacingBetweenLines = new() { Before = Measures.TwipsText(before), After = Measures.TwipsText(after) },
                Justification = Measures.Justified(align),
            },
            StyleRunProperties = new() { FontSize = new() { Val = Measures.HalfPoints(size) } },
        };
}
