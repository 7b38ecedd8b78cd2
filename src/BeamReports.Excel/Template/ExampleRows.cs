using BeamReports.Excel.Layout;
using Example = System.Collections.Generic.Dictionary<BeamReports.Core.Model.Field, object>;

namespace BeamReports.Excel.Template;

/// <summary>The filled rows of the template. All of them pass.</summary>
internal static class ExampleRows
{
    // No real beam has such a mark, so an example's line that is left behind is an error and not part of that beam.
    private static readonly Text Simple = MarkOf(1);
    private static readonly Text Continuous = MarkOf(2);
    private static readonly Text Steel = MarkOf(3);
    private static readonly Text ByForces = MarkOf(4);
    private static readonly Text Block = MarkOf(5);

    private static readonly Text Characteristic = LoadBasis.Characteristic.Keyword();

    private static readonly Dictionary<SheetLayout, Example[]> BySheet = new()
    {
        [SheetLayout.Beams] = Beams(),
        [SheetLayout.Loads] =
        [
            Load(LoadCase.Live, LoadType.Distributed, 6),
            new(Load(LoadCase.Permanent, LoadType.Force, 12)) { [Field.X] = 3 },
        ],
        [SheetLayout.Joints] =
        [
            new()
            {
                [Field.Mark] = Steel,
                [Field.X] = 5,
                [Field.Type] = JointType.Spring.Keyword(),
                [Field.Value] = 20_000,
            },
        ],
        [SheetLayout.Segments] =
        [
            new() { [Field.Mark] = Continuous, [Field.X] = 4.2, [Field.EndX] = 7.8, [Field.TopBars] = "4Ø20" },
        ],
        [SheetLayout.Forces] = [Forces(0, -60, 70), Forces(6, -60, -70)],
        [SheetLayout.Torsion] = [Torsion()],
    };

    public static Example[] Of(SheetLayout layout) => BySheet[layout];

    /// <summary>A warning if examples stand among the user's own members; null otherwise.</summary>
    public static Problem? LeftAmong(IReadOnlyList<Member> members)
    {
        string[] marks = [.. new[] { Simple, Continuous, Steel, ByForces, Block }.SelectMany(Spellings)];
        Member[] left = [.. members.Where(member => marks.Contains(member.Mark))];
        if (left.Length == 0 || left.Length == members.Count)
        {
            return null;
        }

        string names = string.Join(", ", left.Select(member => member.Mark));
        return Problem.Warning(left[0].Origin, Field.Mark, Text.Of(
            $"The template's examples are still here, and were checked: {names}. Delete their rows on every sheet.",
            $"В книге остались примеры из шаблона, и они тоже проверены: {names}. Удалите их строки на всех листах."));

        static string[] Spellings(Text mark) => [mark.English, mark.Russian];
    }

    private static Text MarkOf(int number) => Text.Of($"Example-{number}", $"Пример-{number}");

    private static Example[] Beams() =>
    [
        new(Concrete(Simple, "6", "3Ø22", "2Ø12"))
        {
            [Field.Permanent] = 14,
            [Field.LongTerm] = 3,
            [Field.ShortTerm] = 6,
            [Field.LoadValues] = Characteristic,
            [Field.Note] = new Text("A simple span", "Однопролётная балка"),
        },
        new(Concrete(Continuous, "6+6", "3Ø20", "2Ø20"))
        {
            [Field.Permanent] = 16,
            [Field.LoadValues] = Characteristic,
            [Field.Note] = new Text("Two spans; see Loads and Segments", "Два пролёта; см. «Нагрузки» и «Участки»"),
        },
        new()
        {
            [Field.Mark] = Steel,
            [Field.Spans] = "5",
            [Field.Material] = "С255",
            [Field.Section] = "30Б1",
            [Field.Bracing] = Forms.Bracing.Show(Bracing.None),
            [Field.Permanent] = 8,
            [Field.Live] = 6,
            [Field.LoadValues] = Characteristic,
            [Field.Note] = new Text(
                "Steel, with an elastic support; see Joints",
                "Стальная с упругой опорой; см. «Узлы»"),
        },
        new(Concrete(ByForces, "6", "3Ø20", "3Ø20"))
        {
            [Field.Note] = new Text("A frame's girder; see Forces", "Ригель рамы; см. «Усилия»"),
        },
    ];

    private static Example Concrete(Text mark, string spans, string bottom, string top) => new()
    {
        [Field.Mark] = mark,
        [Field.Spans] = spans,
        [Field.Material] = "B25",
        [Field.Width] = 300,
        [Field.Height] = 500,
        [Field.BottomBars] = bottom,
        [Field.BottomBarOffset] = 45,
        [Field.TopBars] = top,
        [Field.TopBarOffset] = 45,
        [Field.Rebar] = "A500",
        [Field.Stirrups] = "2Ø8/150",
    };

    private static Example Load(LoadCase loadCase, LoadType type, double value) => new()
    {
        [Field.Mark] = Continuous,
        [Field.Case] = loadCase.Keyword(),
        [Field.Type] = type.Keyword(),
        [Field.Value] = value,
    };

    private static Example Forces(double x, double moment, double shear) => new()
    {
        [Field.Mark] = ByForces,
        [Field.Case] = LoadCase.Permanent.Keyword(),
        [Field.X] = x,
        [Field.Moment] = moment,
        [Field.Shear] = shear,
        [Field.Axial] = 60,
        [Field.TwistingMoment] = 5,
    };

    private static Example Torsion() => new()
    {
        [Field.Mark] = Block,
        [Field.Shape] = HollowShape.Box.Keyword(),
        [Field.Width] = 400,
        [Field.Height] = 600,
        [Field.Wall] = 80,
        [Field.CrackSpacing] = 600,
        [Field.Torque] = 8,
        [Field.Material] = "B30",
        [Field.Length] = 3,
        [Field.TwistLimit] = 0.01,
        [Field.Note] = new Text("A cracked box", "Короб с трещинами"),
    };
}
