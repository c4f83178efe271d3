// SPDX-License-Identifier: GPL-2.0-only
/* The eight CGRAM slots as a cache over the visible screen. */
#include "../fixture/trial.h"

/* None of these is in ROM a00. The letters have stand-ins there; the symbols have none. */
#define SYMBOLS	2

static const char * const characters[] = {
	"♥", "♪", "é", "è", "ê", "à", "â", "ç", "ń", "ś", "ż", "ř", "š", "ő",
};

static const char stand_ins[] = "??eeeaacnszrso";

#define EIGHT	"éèêàâçńś"

static const char *own_glyph(struct kunit *test, int n)
{
	return trial_format(test, "\xee\x80%c", 0x80 + n);
}

static u64 own_dots(int n, int version)
{
	return 0x1f00000000000015ULL | (u64)n << 48 | version << 8;
}

static void define(struct kunit *test, int n, int version)
{
	trial_put(test, trial_format(test, "\e]204;glyph;%d;%016llx\a", n, own_dots(n, version)));
}

static int cell(struct kunit *test, int index)
{
	return sim_board_cell(trial->board, index / 20, index % 20);
}

/* What a character looks like when it has the slots to itself. */
static u64 dots_alone(struct kunit *test, const char *ch)
{
	u64 dots;

	trial_print(test, "\f");
	trial_print(test, ch);
	dots = trial_dots(test, 0, 0);
	trial_print(test, "\f");
	return dots;
}

static void a_loaded_glyph_is_not_sent_again(struct kunit *test)
{
	trial_print(test, "é");
	trial_print(test, "\fà");
	trial_zero(test);
	trial_print(test, "éé");
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.data_writes, 2);
	KUNIT_EXPECT_EQ(test, cell(test, 1), cell(test, 2));
	KUNIT_EXPECT_NE(test, trial_dots(test, 0, 0), trial_dots(test, 0, 1));
}

static void own_glyphs_come_first_then_those_with_no_stand_in(struct kunit *test)
{
	u64 heart;
	int i;

	heart = dots_alone(test, "♥");
	trial_print(test, EIGHT);
	trial_print(test, "♥\n");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 8), heart);

	for (i = 0; i < 8; i++) {
		KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 8), heart);
		define(test, i + 20, 0);
		trial_print(test, own_glyph(test, i + 20));
	}
	KUNIT_EXPECT_EQ(test, strncmp(trial_glass(test), "eeeaacns?\n", 10), 0);
	for (i = 0; i < 8; i++)
		KUNIT_EXPECT_EQ(test, trial_dots(test, 1, i), own_dots(i + 20, 0));
}

static void defining_a_glyph_updates_its_cells(struct kunit *test)
{
	TRIAL_EXPECT_PRINT(test, "\xee\x80\xbf-\xee\x80\xbf", "?-?");
	define(test, 63, 0);
	trial_print(test, "\e]204;glyph;63;ff01020304050607\a");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 0), 0x1f01020304050607ULL);
	trial_print(test, "\e]204;glyph;63;0001020304050607\a");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 2), 0x0001020304050607ULL);
}

static void define_named(struct kunit *test, u32 ch, u64 dots)
{
	trial_print(test, trial_format(test, "\e]204;glyph;U+%X;%016llx\a", ch, dots));
}

/* The 33rd definition drops the oldest that is not on the screen. */
static void thirty_two_characters_keep_their_own_glyphs(struct kunit *test)
{
	int ch;

	trial_print(test, " A");
	for (ch = 'A'; ch < 'A' + 32; ch++)
		define_named(test, ch, own_dots(ch - 'A', 0));
	define_named(test, 'B', own_dots(1, 0));
	define_named(test, 'a', own_dots(0, 1));

	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 1), own_dots(0, 0));
	for (ch = 'A'; ch <= 'a'; ch++) {
		trial_print(test, trial_format(test, "\r%c", ch));
		if (ch == 'C')
			KUNIT_EXPECT_EQ(test, cell(test, 0), 'C');
		else
			KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 0),
					own_dots((ch - 'A') % 32, ch == 'a'));
	}
}

static void a_character_whose_own_glyph_has_no_slot_shows_as_usual(struct kunit *test)
{
	int ch;

	for (ch = '0'; ch <= '9'; ch++)
		define_named(test, ch, own_dots(ch - '0', 0));
	define_named(test, 0xe9, own_dots(10, 0));
	TRIAL_EXPECT_PRINT(test, "♥0123456789é", "?{00}{01}{02}{03}{04}{05}{06}{07}89e");
}

#define RUSSIAN_PAGE(digit) \
	"\e[HТемпература 2" digit "°C\nВлажность 45%\n" \
	"Давление 748 мм\nЗарядка батареи"

static void slots_go_to_letters_that_have_no_true_stand_in(struct kunit *test)
{
	static const char * const untrue[] = { "я", "Д", "и" };
	static const int columns[] = { 3, 4, 14 };
	u64 dots[ARRAY_SIZE(untrue)];
	int i;

	for (i = 0; i < ARRAY_SIZE(untrue); i++)
		dots[i] = dots_alone(test, untrue[i]);
	trial_print(test, RUSSIAN_PAGE("1"));
	for (i = 0; i < ARRAY_SIZE(untrue); i++)
		KUNIT_EXPECT_EQ(test, trial_dots(test, 3, columns[i]), dots[i]);
	KUNIT_EXPECT_EQ(test, cell(test, 65), 'K');
	KUNIT_EXPECT_EQ(test, cell(test, 70), 'T');
}

static void the_letter_with_more_cells_gets_the_slot(struct kunit *test)
{
	trial_print(test, "гджилпфця");
	KUNIT_EXPECT_EQ(test, cell(test, 8), 'R');
	trial_print(test, "я");
	KUNIT_EXPECT_EQ(test, cell(test, 7), 'u');
	KUNIT_EXPECT_LT(test, cell(test, 8), 8);
}

static void small_letters_stay_small_while_slots_last(struct kunit *test)
{
	trial_print(test, "вкмнтгдж");
	KUNIT_EXPECT_NULL(test, strpbrk(trial_glass(test), "BKMHT"));
	trial_print(test, "и");
	KUNIT_EXPECT_EQ(test, cell(test, 4), 'T');
}

static void kindred_letters_share_a_slot_when_slots_are_short(struct kunit *test)
{
	u64 capital, small;

	capital = dots_alone(test, "Д");
	small = dots_alone(test, "и");
	trial_print(test, "Ддийгжлп");
	KUNIT_EXPECT_NE(test, trial_dots(test, 0, 1), capital);
	KUNIT_EXPECT_NE(test, trial_dots(test, 0, 3), small);
	trial_print(test, "ця");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 1), capital);
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 3), small);
	KUNIT_EXPECT_NULL(test, strpbrk(trial_glass(test), "uR"));
}

static void a_changing_digit_moves_no_letter(struct kunit *test)
{
	trial_print(test, RUSSIAN_PAGE("1"));
	trial_zero(test);
	trial_print(test, RUSSIAN_PAGE("3"));
	trial_print(test, RUSSIAN_PAGE("6"));
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.data_writes, 2);
}

#define OWN	6
#define KINDS	(OWN + ARRAY_SIZE(characters))
#define CELLS	16
#define BLANK	KINDS

/**
 * struct pressure - a row of characters that compete for the slots
 * @text: each kind of character; own ones first, then symbols, then letters, then a blank
 * @dots: its glyph
 * @kind: what has been written to each cell
 * @drawn: the kinds that had a slot after the last frame
 */
struct pressure {
	const char *text[KINDS + 1];
	u64 dots[KINDS];
	u8 kind[CELLS];
	unsigned long drawn;
};

static int rank(int kind)
{
	return (kind >= OWN) + (kind >= OWN + SYMBOLS);
}

/* Within a rank, more cells count for more; but own glyphs are all equal. */
static int weight(const struct pressure *p, int kind)
{
	int i, cells = 0;

	for (i = 0; i < CELLS; i++)
		cells += p->kind[i] == kind;
	return rank(kind) ? cells : 0;
}

static void check_pressure(struct kunit *test, struct pressure *p)
{
	unsigned long drawn = 0, waiting = 0;
	int i, kind, other;

	for (i = 0; i < CELLS; i++) {
		kind = p->kind[i];
		if (kind == BLANK) {
			KUNIT_ASSERT_EQ(test, cell(test, i), ' ');
		} else if (cell(test, i) < 16) {
			KUNIT_ASSERT_EQ(test, trial_dots(test, 0, i), p->dots[kind]);
			drawn |= BIT(kind);
		} else {
			KUNIT_ASSERT_EQ(test, cell(test, i),
					rank(kind) ? stand_ins[kind - OWN] : '?');
			waiting |= BIT(kind);
		}
	}

	KUNIT_ASSERT_EQ(test, drawn & waiting, 0);
	KUNIT_ASSERT_TRUE(test, !waiting || hweight_long(drawn) == 8);
	for_each_set_bit(kind, &waiting, KINDS) {
		for_each_set_bit(other, &drawn, KINDS) {
			KUNIT_ASSERT_LE(test, rank(other), rank(kind));
			if (rank(other) != rank(kind))
				continue;
			KUNIT_ASSERT_GE(test, weight(p, other), weight(p, kind));
			/* No glyph loses its slot to a newcomer that is only its equal. */
			if (weight(p, other) == weight(p, kind) && (p->drawn & BIT(kind)))
				KUNIT_ASSERT_TRUE(test, p->drawn & BIT(other));
		}
	}
	p->drawn = drawn;
}

static void slot_pressure_keeps_every_promise(struct kunit *test)
{
	struct pressure p = { .text[BLANK] = " " };
	char text[CELLS * 3 + 2];
	int i, round, length, full = 0;

	for (i = 0; i < KINDS; i++) {
		if (i < OWN)
			define(test, i, 0);
		p.text[i] = i < OWN ? own_glyph(test, i) : characters[i - OWN];
		p.dots[i] = dots_alone(test, p.text[i]);
	}
	memset(p.kind, BLANK, CELLS);

	for (round = 0; round < 1000; round++) {
		for (i = trial_random(test, 5); i >= 0; i--)
			p.kind[trial_random(test, CELLS)] =
				min_t(u32, trial_random(test, KINDS + 12), BLANK);
		if (!trial_random(test, 8)) {
			i = trial_random(test, OWN);
			define(test, i, round % 32);
			p.dots[i] = own_dots(i, round % 32);
		}

		length = sprintf(text, "\r");
		for (i = 0; i < CELLS; i++)
			length += sprintf(text + length, "%s", p.text[p.kind[i]]);
		trial_print(test, text);
		check_pressure(test, &p);
		KUNIT_ASSERT_TRUE(test, str_has_prefix(trial_read(test), text + 1));
		full += hweight_long(p.drawn) == 8;
	}
	KUNIT_EXPECT_GT(test, full, 200);
	KUNIT_EXPECT_LT(test, full, 900);
}

/* Counts the writes after which the first cell still shows its slot, but not its glyph. */
struct watch {
	u8 slot;
	u8 rows[8];
	unsigned int wrong;
};

static void watch_first_cell(const struct sim_port *port, void *data)
{
	const struct sim_controller *c = &port->controller;
	struct watch *watch = data;

	watch->wrong += c->ddram[0] == watch->slot && memcmp(&c->cgram[8 * watch->slot],
							     watch->rows, 8);
}

static void a_cell_leaves_its_slot_before_the_slot_is_redrawn(struct kunit *test)
{
	struct watch *watch;

	trial_print(test, EIGHT);
	watch = trial_observe(test, watch_first_cell, sizeof(*watch));
	watch->slot = cell(test, 0);
	memcpy(watch->rows, &trial->board->port.controller.cgram[8 * watch->slot], 8);
	trial_print(test, "ż\ra");
	KUNIT_EXPECT_EQ(test, cell(test, 8), watch->slot);
	KUNIT_EXPECT_EQ(test, watch->wrong, 0);
}

static int attach(struct kunit *test)
{
	trial_init_on_any_clock(test);
	trial_attach(test, TRIAL_8BIT);
	return 0;
}

TRIAL_SUITE("lcd204-slots", attach,
	    KUNIT_CASE(a_loaded_glyph_is_not_sent_again),
	    KUNIT_CASE(own_glyphs_come_first_then_those_with_no_stand_in),
	    KUNIT_CASE(defining_a_glyph_updates_its_cells),
	    KUNIT_CASE(thirty_two_characters_keep_their_own_glyphs),
	    KUNIT_CASE(a_character_whose_own_glyph_has_no_slot_shows_as_usual),
	    KUNIT_CASE(slots_go_to_letters_that_have_no_true_stand_in),
	    KUNIT_CASE(the_letter_with_more_cells_gets_the_slot),
	    KUNIT_CASE(small_letters_stay_small_while_slots_last),
	    KUNIT_CASE(kindred_letters_share_a_slot_when_slots_are_short),
	    KUNIT_CASE(a_changing_digit_moves_no_letter),
	    KUNIT_CASE(slot_pressure_keeps_every_promise),
	    KUNIT_CASE(a_cell_leaves_its_slot_before_the_slot_is_redrawn));
