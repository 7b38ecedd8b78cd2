using System.Reflection;
using BeamReports.Core.Model;

namespace BeamReports.Core.Tests.Model;

public class DescriptorTests
{
    private static readonly object[] Blanks =
    [
        new Beam { Mark = "B", Spans = [] },
        new Section(),
        new Load(LoadCase.Permanent, LoadType.Distributed, 0),
        new Joint(JointType.Hinge, 0, 0),
        new Segment(0, 0),
        new ForceRow(LoadCase.Permanent),
        TorsionBlock.Blank,
    ];

    /// <summary>Values of the forms that neither a word nor one number gives.</summary>
    private static readonly Dictionary<ValueForm, object> Samples = new()
    {
        [Forms.FreeText] = "text",
        [Forms.ByType] = 7.0,
        [Forms.Spans] = new[] { 6000.0 },
        [Forms.Limit] = DeflectionLimit.SpanOver(250),
        [Forms.CrackLimits] = new CrackLimits(0.2, 0.3),
        [Forms.Bars] = Bars.Of(3, 20),
        [Forms.Stirrups] = new Stirrups(2, 8, 150),
    };

    private static IEnumerable<ColumnUse> Uses =>
        Field.All.Where(column => column != Field.Mark).SelectMany(column => column.Uses);

    [Fact]
    public void A_column_gives_back_what_was_put_into_it_and_changes_no_other()
    {
        foreach (ColumnUse use in Uses)
        {
            object blank = Blanks.Single(use.RowType.IsInstanceOfType);
            foreach (object value in ValuesOf(use.Form))
            {
                object filled = use.Put(blank, value);

                Assert.Equal((use.Field, value), (use.Field, use.ValueIn(filled)));
                Assert.All(
                    Uses.Where(other => other != use && other.RowType == use.RowType),
                    other => Assert.Equal(other.ValueIn(blank), other.ValueIn(filled)));
            }
        }
    }

    [Fact]
    public void Every_input_of_the_model_has_a_column()
    {
        string[] filledByRows = ["Mark", "Section", "Loads", "Joints", "Segments", "IsAxialSignKnown"];
        foreach (object blank in Blanks)
        {
            object[] filled =
            [
                .. Uses.Where(use => use.RowType.IsInstanceOfType(blank))
                    .SelectMany(use => ValuesOf(use.Form).Select(value => use.Put(blank, value))),
                .. blank is Beam beam ? [beam with { Profile = RolledProfile.All[0] }] : Array.Empty<object>(),
            ];
            IEnumerable<PropertyInfo> unreached = blank.GetType().GetProperties()
                .Where(input => input.CanWrite && !filledByRows.Contains(input.Name))
                .Where(input => filled.All(row => Equals(input.GetValue(row), input.GetValue(blank))));

            Assert.Empty(unreached.Select(input => input.Name));
        }
    }

    [Fact]
    public void Every_number_has_a_range_but_for_those_that_a_rule_bounds()
    {
        IEnumerable<Field> unbounded = Uses
            .Where(use => use.Form.Range is { Most: double.MaxValue })
            .Select(use => use.Field);

        Assert.Equal([Field.X, Field.EndX, Field.PrestressDistance, Field.Torque], unbounded.Distinct());
    }

    [Fact]
    public void A_column_has_names_of_its_own_and_one_unit_on_every_sheet()
    {
        Assert.Distinct(Field.All.Select(column => column.Name().English.ToUpperInvariant()));
        Assert.Distinct(Field.All.Select(column => column.Name().Russian.ToUpperInvariant()));
        Assert.All(Uses, use => Assert.Same(use.Field.DefaultUnit(), use.Form.BareUnit));
    }

    private static IEnumerable<object> ValuesOf(ValueForm form)
    {
        if (Samples.TryGetValue(form, out object? sample))
        {
            return [sample];
        }

        IEnumerable<object> words = form.Words.Select(word => word.Value);
        return form.Range is null ? words : words.Append(form.OfNumber(0.7));
    }
}
