#include "row_stream.hpp"

#include <strings.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <thread>

#include "geomlib/io/detail/text.hpp"
#include "output.hpp"

namespace geomlib::cli {
namespace {

/// A count of rows on a terminal, once a run has taken a second.
class Progress {
 public:
  explicit Progress(bool wanted) : wanted_(wanted) {}
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress() {
    if (shown_) std::fputs("\r\033[K", stderr);
  }

  void show(std::size_t rows) {
    if (!wanted_ || Clock::now() < next_) return;
    std::fprintf(stderr, "\r%zu rows", rows);
    next_ = Clock::now() + std::chrono::milliseconds(200);
    shown_ = true;
  }

 private:
  using Clock = std::chrono::steady_clock;
  bool wanted_, shown_ = false;
  Clock::time_point next_ = Clock::now() + std::chrono::seconds(1);
};

/// Each thread reads a batch, answers it, and waits for its turn to write. So the output, and which of several faults
/// is reported, do not depend on the number of threads.
class Pipeline {
 public:
  Pipeline(PointReader& reader, std::ostream& out, std::size_t columns, bool keep_going, bool progress)
      : reader_(reader), out_(out), columns_(columns), keep_going_(keep_going), progress_(progress) {}

  void run(const Answerer& answerer, std::size_t threads) {
    {
      std::vector<std::jthread> helpers;
      try {
        while (helpers.size() + 1 < threads) helpers.emplace_back([&] { work(answerer); });
      } catch (const std::system_error&) {
        warn("only " + std::to_string(helpers.size() + 1) + " threads could be started");
      }
      work(answerer);
    }
    if (failure_) std::rethrow_exception(failure_);
    if (late_failure_) std::rethrow_exception(late_failure_);
  }

  /// What --keep-going let pass; empty if nothing.
  std::string bad_row_summary() const {
    if (bad_rows_ == 0) return {};
    const std::string share = std::to_string(bad_rows_) + " of " + std::to_string(rows_);
    if (any_complaint_) return share + " rows had a field that could not be used; the first is " + first_bad_row_;
    return share + " rows had no usable coordinates, and " + (columns_ > 0 ? "got empty results" : "were left out") +
           "; the first is " + first_bad_row_;
  }

 private:
  void work(const Answerer& shared) noexcept {
    try {
      const Answerer answerer = shared;  // NOLINT(performance-unnecessary-copy-initialization): it holds scratch space
      PointBatch batch;
      std::string text;
      while (read(batch)) {
        std::exception_ptr failure;
        std::vector<Answers::Complaint> complaints;
        text.clear();
        try {
          complaints = answer(batch, answerer, text);
        } catch (...) {
          failure = std::current_exception();
        }
        if (!write(batch, text, complaints, failure)) return;
      }
    } catch (...) {
      const std::lock_guard lock(mutex_);
      if (!failure_) failure_ = std::current_exception();
      turn_changed_.notify_all();
    }
  }

  /// A fault in the file comes after all the batches that were read, so those are finished first.
  bool read(PointBatch& batch) {
    try {
      return reader_.read(batch);
    } catch (const Error&) {
      const std::lock_guard lock(mutex_);
      late_failure_ = std::current_exception();
      return false;
    }
  }

  std::vector<Answers::Complaint> answer(const PointBatch& batch, const Answerer& answerer, std::string& text) {
    if (!keep_going_ && !batch.bad_rows.empty()) {
      throw Error(batch.bad_rows[0].error.what() + std::string(" (--keep-going gives such rows empty results)"));
    }
    // A point may have thousands of matches, so a batch's text is written early rather than left to grow.
    Answers answers(batch, columns_, text, [&] {
      const std::unique_lock lock = wait_for_turn(batch);
      if (failure_) std::rethrow_exception(failure_);
      out_ << text;
      text.clear();
    });
    answerer(batch.points, answers);
    return answers.complaints();
  }

  /// The turn has come unless there is a failure.
  std::unique_lock<std::mutex> wait_for_turn(const PointBatch& batch) {
    std::unique_lock lock(mutex_);
    turn_changed_.wait(lock, [&] { return failure_ || turn_ == batch.number; });
    return lock;
  }

  bool write(const PointBatch& batch, const std::string& text, const std::vector<Answers::Complaint>& complaints,
             const std::exception_ptr& failure) {
    const std::unique_lock lock = wait_for_turn(batch);
    if (failure_) return false;
    if (failure) std::rethrow_exception(failure);
    if (bad_rows_ == 0 && !batch.bad_rows.empty()) first_bad_row_ = batch.bad_rows[0].error.what();
    if (!complaints.empty()) {
      const auto& [row, file, cause] = complaints.front();
      const std::string message = file + ": row " + std::to_string(rows_ + row + 1) + ": " + cause;
      if (!keep_going_) throw Error(message + " (--keep-going passes over such fields)");
      if (first_bad_row_.empty()) first_bad_row_ = message;
      any_complaint_ = true;
    }
    out_ << text;
    bad_rows_ += batch.bad_rows.size() + complaints.size();
    rows_ += batch.size();
    progress_.show(rows_);
    ++turn_;
    turn_changed_.notify_all();
    return true;
  }

  PointReader& reader_;
  std::ostream& out_;
  std::size_t columns_;
  bool keep_going_;

  std::mutex mutex_;
  std::condition_variable turn_changed_;
  std::size_t turn_ = 0, rows_ = 0, bad_rows_ = 0;
  std::string first_bad_row_;
  bool any_complaint_ = false;
  std::exception_ptr failure_, late_failure_;
  Progress progress_;
};

}  // namespace

Answers::Answers(const PointBatch& batch, std::size_t bad_row_columns, std::string& text, std::function<void()> spill)
    : batch_(batch), bad_row_columns_(bad_row_columns), text_(text), spill_(std::move(spill)) {
  pass_bad_rows();
}

void Answers::write(std::string_view fields) {
  text_.append(row()).push_back(',');
  text_.append(fields).push_back('\n');
  if (text_.size() > std::size_t{8} << 20) spill_();
}

void Answers::next() {
  ++row_;
  pass_bad_rows();
}

void Answers::pass_bad_rows() {
  for (; bad_ < batch_.bad_rows.size() && batch_.bad_rows[bad_].row == row_; ++bad_, ++row_) {
    if (bad_row_columns_ > 0) text_.append(row()).append(bad_row_columns_, ',').push_back('\n');
  }
}

void RowStream::declare(Arguments& arguments) {
  declare_output(arguments, output_path_);
  arguments.count("--threads", threads_, "The number of threads (default: one for each core, up to 8)");
  arguments.flag("--keep-going", keep_going_, "Give a row without usable coordinates empty results, and go on");
  arguments.flag("--raw-labels", raw_labels_, "Put no apostrophe before a label that looks like a formula");
}

std::string RowStream::label_field(std::string_view label) const {
  return raw_labels_ ? detail::csv_field(label) : detail::csv_field(detail::without_formula(label));
}

std::string RowStream::header_line(std::vector<std::string> names, const std::vector<std::string>& added) const {
  for (const std::string& given : added) {
    const std::string wanted = raw_labels_ ? given : detail::without_formula(given);
    std::string name = wanted;
    const auto is_name = [&](const std::string& other) { return strcasecmp(other.c_str(), name.c_str()) == 0; };
    for (int suffix = 2; std::any_of(names.begin(), names.end(), is_name); ++suffix) {
      name = wanted + "_" + std::to_string(suffix);
    }
    names.push_back(name);
  }
  std::string line;
  for (const std::string& name : names) line.append(detail::csv_field(name)).append(",");
  line.back() = '\n';
  return line;
}

void RowStream::run(PointReader& reader, const std::vector<std::string>& added_columns, const Answerer& answerer,
                    BadRows bad_rows) const {
  stream(reader, header_line(reader.columns(), added_columns), bad_rows == BadRows::kept ? added_columns.size() : 0,
         answerer, {});
}

void RowStream::summarise(PointReader& reader, const Answerer& answerer,
                          const std::function<void(std::ostream&)>& summary) const {
  stream(reader, "", 0, answerer, summary);
}

void RowStream::stream(PointReader& reader, const std::string& header, std::size_t bad_row_columns,
                       const Answerer& answerer, const std::function<void(std::ostream&)>& summary) const {
  warn_unless_named_csv(output_path_);
  Output output(output_path_);
  output.stream() << header;
  const std::uint64_t cores = std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
  const bool progress = isatty(STDERR_FILENO) != 0 && (summary || !output_path_.empty() || isatty(STDOUT_FILENO) == 0);
  std::string bad_rows;
  {
    Pipeline pipeline(reader, output.stream(), bad_row_columns, keep_going_, progress);
    pipeline.run(answerer, threads_ == 0 ? cores : std::min<std::uint64_t>(threads_, 256));
    bad_rows = pipeline.bad_row_summary();
  }
  if (summary) summary(output.stream());
  output.commit();
  if (!bad_rows.empty()) warn(bad_rows);
}

}  // namespace geomlib::cli
